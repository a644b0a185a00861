using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace AsymQecc.Cli;

/// <summary>Options that refuse a bad value with a message which names them.</summary>
internal static class OptionKinds
{
    public static Option<bool> Json() => new("--json") { Description = "Print JSON." };

    public static Option<int?> Threads() =>
        Integer("--threads", "How many threads to use. By default, one for each core.", 1, 1024);

    public static Option<int?> NoiseSeed() =>
        Integer("--noise-seed", "Chooses the random errors. By default the same as --seed.");

    public static Option<int?> Integer(
        string name,
        string description,
        int least = int.MinValue,
        int most = int.MaxValue
    ) => Create(name, description, "integer", Range(least, most), text => (int?)Whole(text, least, most));

    /// <summary>A positive count, which may be written as 2e9.</summary>
    public static Option<long?> Count(string name, string description) =>
        Create(name, description, "count", "a positive whole number, such as 1000 or 2e9", text =>
            Whole(text, 1, long.MaxValue)
        );

    /// <summary>No thousands separators: "0,01" must be an error, and not 1.</summary>
    public static Option<double?> Number(string name, string description, double most = double.PositiveInfinity) =>
        Create<double>(
            name,
            description,
            "number",
            most == 1 ? "a number from 0 to 1, such as 0.01" : "a number from 0 up, such as 2.5, 1e3 or inf",
            text => Real(text, most)
        );

    public static double? Real(string text, double most) =>
        double.TryParse(
            text.Equals("inf", StringComparison.OrdinalIgnoreCase) ? "Infinity" : text,
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double value
        )
        && value >= 0
        && value <= most
            ? value
            : null;

    public static Option<double?> Positive(string name, string description) =>
        Create<double>(name, description, "number", "a number above 0, such as 0.05 or 3", text =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && value > 0
                ? value
                : null
        );

    public static Option<T?> Choice<T>(string name, string description, params (string Word, T Value)[] choices)
        where T : struct =>
        Create(
            name,
            description,
            string.Join("|", choices.Select(choice => choice.Word)),
            "one of " + string.Join(", ", choices.Select(choice => choice.Word)),
            text =>
                choices
                    .Where(choice => choice.Word.Equals(text, StringComparison.OrdinalIgnoreCase))
                    .Select(choice => (T?)choice.Value)
                    .FirstOrDefault()
        );

    public static Option<T?> Create<T>(
        string name,
        string description,
        string helpName,
        string expected,
        Func<string, T?> parse
    )
        where T : struct =>
        new(name)
        {
            Description = description,
            HelpName = helpName,
            CustomParser = result => parse(result.Tokens[0].Value) ?? Refuse<T>(result, name, expected),
        };

    public static long? Whole(string text, long least, long most) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value)
        && decimal.IsInteger(value)
        && value >= least
        && value <= most
            ? (long)value
            : null;

    /// <summary>The first of the options that the user gave.</summary>
    public static Option? FirstGiven(this ParseResult parsed, params Option[] options) =>
        options.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false });

    public static void AddAll(this Command command, params Option[] options) => Array.ForEach(options, command.Add);

    private static string Range(int least, int most) =>
        "a whole number"
        + (
            most < int.MaxValue ? $" from {least} to {most}"
            : least > int.MinValue ? $" from {least} up"
            : " of 32 bits"
        );

    private static T? Refuse<T>(ArgumentResult result, string name, string expected)
        where T : struct
    {
        result.AddError($"{name} must be {expected}, not '{result.Tokens[0].Value}'.");
        return null;
    }
}
