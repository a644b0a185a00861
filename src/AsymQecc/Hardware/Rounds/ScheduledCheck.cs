using System.Globalization;

namespace AsymQecc;

/// <summary>One generator that a <see cref="SyndromeSchedule"/> measures, through an ancilla of its own.</summary>
public sealed class ScheduledCheck
{
    private const string FlagWord = "flag";

    internal ScheduledCheck(SignedPauliString generator, IEnumerable<int> order, bool isFlagged)
    {
        Generator = generator;
        Order = Array.AsReadOnly(order.ToArray());

        // On fewer qubits a flag's two gates would have nothing between them.
        IsFlagged = isFlagged && Order.Count >= 3;
    }

    /// <summary>An element of the code's stabilizer group, with the sign that it has there.</summary>
    public SignedPauliString Generator { get; }

    /// <summary>The data qubits, in the order in which the ancilla meets them.</summary>
    public IReadOnlyList<int> Order { get; }

    /// <summary>Whether a flag meets the ancilla after its first data qubit and before its last.</summary>
    public bool IsFlagged { get; }

    internal int Gates => Order.Count + (IsFlagged ? 2 : 0);

    /// <summary>The sign, the letters in the order of their gates, and any flag, as in "+X3 Z0 Z5 X1 flag".</summary>
    public override string ToString()
    {
        string letters = string.Join(" ", Order.Select(qubit => $"{Generator.Pauli.LetterAt(qubit)}{qubit}"));
        return (Generator.IsNegative ? "-" : "+") + letters + (IsFlagged ? " " + FlagWord : "");
    }

    /// <summary>Reads what <see cref="ToString"/> wrote.</summary>
    internal static ScheduledCheck Parse(string text)
    {
        string[] words = text.Substring(1).Split(' ');
        string[] factors = Array.FindAll(words, word => word != FlagWord);
        int[] order = Array.ConvertAll(factors, factor => int.Parse(factor.Remove(0, 1), CultureInfo.InvariantCulture));
        PauliString pauli = factors
            .Select((factor, i) => PauliString.FromLetter(factor[0], order[i]) ?? default)
            .Aggregate((a, b) => a * b);
        return new(new(pauli, isNegative: text[0] == '-'), order, isFlagged: factors.Length < words.Length);
    }
}
