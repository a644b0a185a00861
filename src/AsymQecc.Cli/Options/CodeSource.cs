using System.CommandLine;

namespace AsymQecc.Cli;

/// <summary>
/// Where a command's code comes from: a file, standard input, two matrices, a search, the tailored codes, or a name.
/// </summary>
internal sealed class CodeSource
{
    private readonly Argument<string[]> _files = new("code-file");
    private readonly Terminal _terminal;
    private readonly CodeFileOptions _reader;
    private StabilizerCode? _read;
    private readonly Option<int?> _edition = OptionKinds.Integer(
        "--edition",
        "With --tailored: the edition to pick from. By default 1.",
        1
    );

    private readonly Option<string> _named = new("--named")
    {
        Description = $"A well-known code: {NamedCodes.Examples}. With --k, so many copies of it.",
        HelpName = "name",
    };

    // It has numbers of its own, so that a code made for one channel can be tried on another.
    private readonly Option<(double ErrorRate, double Asymmetry)?> _tailored = OptionKinds.Create<(double, double)>(
        "--tailored",
        "With --n: the code that [TailoredCode] picks for this error rate and asymmetry.",
        "rate,asymmetry",
        "an error rate above 0 and an asymmetry, such as 0.01,100",
        text =>
            text.Split(',') is [var first, var second]
            && OptionKinds.Real(first, 1) is > 0 and var errorRate
            && OptionKinds.Real(second, double.PositiveInfinity) is { } asymmetry
                ? (errorRate, asymmetry)
                : null
    );

    public CodeSource(Command command, Terminal terminal, bool takesSeveral = false)
    {
        _terminal = terminal;
        _reader = new(terminal);
        _files.Arity = takesSeveral ? ArgumentArity.ZeroOrMore : ArgumentArity.ZeroOrOne;

        // The built-in parser cannot make an array from an argument that takes at most one value.
        _files.CustomParser = result => [.. result.Tokens.Select(token => token.Value)];
        _files.Description =
            "A file of stabilizer generators, or - for standard input. Or else give --n, --tg and --tz.";
        RefuseMistypedOptions(_files);
        const string claim = " With a file it is a claim to verify, and by default the most that holds.";
        Request.TG.Description += claim;
        Request.TZ.Description += claim;
        command.Add(_files);
        command.AddAll(Options);
    }

    public RequestOptions Request { get; } = new();

    private Option[] Options => [.. Request.All, _tailored, _edition, _named, .. _reader.All];

    /// <summary>A mistyped option would otherwise pass for a file's name.</summary>
    public static void RefuseMistypedOptions(Argument<string[]> files) =>
        files.Validators.Add(result =>
        {
            if (
                result.Tokens.FirstOrDefault(token => token.Value.StartsWith("--", StringComparison.Ordinal)) is
                { } mistyped
            )
            {
                result.AddError($"'{mistyped.Value}' is not known.");
            }
        });

    /// <summary>The code of --named, for a command that takes several.</summary>
    public IEnumerable<(string Name, StabilizerCode Code)> ByName(ParseResult parsed) =>
        parsed.GetValue(_named) is { } name
            ? [(name, Verify(parsed, NamedCodes.Get(name, copies: 1), tG: null, tZ: null))]
            : [];

    /// <summary>The code files, without --hx and --hz.</summary>
    public string[] Files(ParseResult parsed) => parsed.GetValue(_files) ?? [];

    /// <summary>Every file that is read.</summary>
    public string[] Inputs(ParseResult parsed) => [.. Files(parsed), .. _reader.Matrices(parsed)];

    /// <summary>The prevalent error, of the channel as well as the code. A file may state it.</summary>
    public PauliAxis Axis(ParseResult parsed) =>
        parsed.GetValue(Request.Prevalent)
        ?? (Files(parsed).Length == 1 ? ReadOnce(parsed).StatedCapability?.Prevalent : null)
        ?? PauliAxis.Z;

    public bool HasMatrices(ParseResult parsed) => _reader.Matrices(parsed).Length > 0;

    public bool IsGiven(ParseResult parsed) => Files(parsed).Length > 0 || parsed.FirstGiven(Options) is not null;

    /// <summary>
    /// The command's one code. Finding a file's capability can be costly, so it is skipped where nothing needs it.
    /// </summary>
    public StabilizerCode Load(ParseResult parsed, bool needsCapability = true)
    {
        string[] files = Files(parsed);
        if (files.Length == 0 && parsed.FirstGiven(_reader.Layout) is not null)
        {
            throw new CommandException("--layout is for a code file, but none was given.");
        }

        string? name = parsed.GetValue(_named);
        if (name is not null && Inputs(parsed).Length > 0)
        {
            throw new CommandException("--named gives the whole code, but a file was given too.");
        }

        if (name is null && Inputs(parsed).Length == 0)
        {
            return Make(parsed);
        }

        Option[] forSearch = [Request.N, Request.Method, Request.Effort, _tailored, _edition];
        if (parsed.FirstGiven(name is null ? [.. forSearch, Request.K] : forSearch) is { } option)
        {
            throw new CommandException(
                $"{option.Name} is for a code to search for, but {(name is null ? "a file" : "a name")} was given too."
            );
        }

        if (files.Length > 0 && HasMatrices(parsed))
        {
            throw new CommandException("--hx and --hz give the whole code, but a code file was given too.");
        }

        StabilizerCode code = name is null ? ReadOnce(parsed) : NamedCodes.Get(name, parsed.GetValue(Request.K) ?? 1);
        return needsCapability || parsed.FirstGiven(Request.TG, Request.TZ) is not null
            ? Verify(parsed, code, parsed.GetValue(Request.TG), parsed.GetValue(Request.TZ))
            : code;
    }

    /// <summary>One of several codes: a file, or for null the two matrices.</summary>
    public StabilizerCode ReadVerified(ParseResult parsed, string? path, int? tG, int? tZ) =>
        Verify(parsed, path is null ? _reader.ReadCss(parsed) : _reader.Read(parsed, path), tG, tZ);

    /// <summary>The code that the options describe, without a file.</summary>
    public StabilizerCode Make(ParseResult parsed)
    {
        int n = parsed.GetValue(Request.N)
            ?? throw new CommandException(
                "Give a code: a file, - for standard input, --hx and --hz, "
                    + "or --n with --tg and --tz or with --tailored."
            );
        if (parsed.GetValue(_tailored) is not var (errorRate, asymmetry))
        {
            return parsed.GetValue(_edition) is null
                ? Search(Request.Read(parsed))
                : throw new CommandException("--edition needs --tailored.");
        }

        return parsed.FirstGiven(Request.TG, Request.TZ, Request.Method, Request.Effort) is { } option
            ? throw new CommandException($"A tailored code is picked by its rate alone, so leave out {option.Name}.")
            : TailoredCodes.Find(
                n,
                errorRate,
                asymmetry,
                parsed.GetValue(Request.K) ?? 1,
                Request.Axis(parsed),
                parsed.GetValue(_edition) ?? 1,
                _terminal.Cancellation
            );
    }

    public StabilizerCode Search(SearchRequest request) =>
        CodeSearch.Run(RequestOptions.Checked(request), _terminal.Cancellation)?.Code
        ?? throw new CommandException(CodeSearch.DescribeFailure(request));

    /// <summary>Standard input cannot be read twice.</summary>
    private StabilizerCode ReadOnce(ParseResult parsed) =>
        _read ??= Files(parsed) is [var path] ? _reader.Read(parsed, path) : _reader.ReadCss(parsed);

    private StabilizerCode Verify(ParseResult parsed, StabilizerCode code, int? tG, int? tZ)
    {
        PauliAxis prevalent = parsed.GetValue(Request.Prevalent) ?? code.StatedCapability?.Prevalent ?? PauliAxis.Z;
        if (tG is null && tZ is null && code.StatedCapability is { } stated && stated.Prevalent == prevalent)
        {
            (tG, tZ) = (stated.TG, stated.TZ);
        }

        try
        {
            return code.WithCapability(tG, tZ, prevalent, _terminal.Cancellation);
        }
        catch (CostLimitException limit)
        {
            StabilizerCode verified = CapabilityTest.WithinLimit(code, tG, tZ, prevalent, _terminal.Cancellation)
                ?? throw new CommandException($"{limit.Message} Give both --tg and --tz, and claim less.");
            _terminal.Tell(
                $"Verified {verified.Capability}. The code may correct more, but finding out is past the cost limit."
            );
            return verified;
        }
    }
}
