using System.Globalization;

namespace AsymQecc;

/// <summary>How one back end wants its OpenQASM.</summary>
/// <param name="Backend">Whose it is.</param>
/// <param name="Version">2 or 3.</param>
/// <param name="Library">The file of gates to include, if any.</param>
internal sealed record QasmDialect(Backend Backend, int Version, string? Library)
{
    public static QasmDialect Qiskit3 { get; } =
        new(Backend.Qiskit, 3, "stdgates.inc") { Wait = "id", Condition = "{0}" };

    /// <summary>
    /// A wait is left out. Qiskit would load <c>id</c> as a rotation, which its stabilizer simulator refuses, and its
    /// transpiler stalls on barriers of one qubit.
    /// </summary>
    public static QasmDialect Qiskit2 { get; } = new(Backend.Qiskit, 2, "qelib1.inc");

    public bool HasBarriers { get; private init; } = true;

    public int MaxRegisterBits { get; private init; } = int.MaxValue;

    /// <summary>The gate that stands for a wait; null for none.</summary>
    public string? Wait { get; init; }

    /// <summary>Whether that gate takes the time that was asked for.</summary>
    public bool IsWaitTimed { get; private init; }

    /// <summary>A format for the test that one result is 1; null if the dialect has no such test.</summary>
    public string? Condition { get; private init; }

    /// <param name="backend">Whose dialect.</param>
    /// <param name="version">Null for the one that suits the back end and the circuit best.</param>
    /// <param name="waitSeconds">How long each wait takes, if that is known.</param>
    /// <param name="hasFeedback">Whether the circuit acts on a result.</param>
    public static QasmDialect Of(Backend backend, int? version, double? waitSeconds, bool hasFeedback)
    {
        bool needsThree = backend == Backend.Qiskit && (waitSeconds is not null || hasFeedback);
        return (backend, version ?? (needsThree || backend == Backend.Braket ? 3 : 2), waitSeconds) switch
        {
            (Backend.Qiskit, 2, _) => Qiskit2,
            (Backend.Qiskit, 3, { } seconds) => Qiskit3 with
            {
                Wait = $"delay[{DurationOf(seconds)}]",
                IsWaitTimed = true,
            },
            (Backend.Qiskit, 3, null) => Qiskit3,
            (Backend.Quantinuum, 2, _) => OfQuantinuum(waitSeconds, hasFeedback),
            (Backend.Cirq, 2, _) => new(backend, 2, "qelib1.inc") { HasBarriers = false, Wait = "id" },
            (Backend.Cirq, 3, _) => new(backend, 3, "stdgates.inc") { HasBarriers = false, Wait = "id" },
            (Backend.Braket, 3, _) => new(backend, 3, Library: null) { HasBarriers = false, Wait = "i" },
            (Backend.Quantinuum, 3, _) => throw new ArgumentException("Quantinuum takes OpenQASM 2, and not 3."),
            (Backend.Braket, 2, _) => throw new ArgumentException("Braket takes OpenQASM 3, and not 2."),
            (_, 2 or 3, _) => throw new ArgumentOutOfRangeException(
                nameof(backend),
                "backend must be Qiskit, Quantinuum, Cirq or Braket."
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(version), "version must be 2 or 3."),
        };
    }

    /// <summary>Its name for a gate, from the standard one.</summary>
    public string NameOf(string gate) =>
        (Backend, gate) switch
        {
            (Backend.Braket, "cx") => "cnot",
            (Backend.Braket, "sdg") => "si",
            _ => gate,
        };

    /// <summary>
    /// Its own libraries extend the language, so they are included only where they are needed. The registers are as wide as
    /// pytket allows by default.
    /// </summary>
    private static QasmDialect OfQuantinuum(double? waitSeconds, bool hasFeedback)
    {
        QasmDialect plain = new(Backend.Quantinuum, 2, hasFeedback ? "hqslib1.inc" : "qelib1.inc")
        {
            MaxRegisterBits = 32,
            Condition = "{0} == 1",
        };
        return waitSeconds is { } seconds
            ? plain with
            {
                Library = "hqslib1_dev.inc",
                Wait = $"sleep({Digits((decimal)seconds)})",
                IsWaitTimed = true,
            }
            : plain;
    }

    private static string DurationOf(double seconds) =>
        (decimal)seconds switch
        {
            >= 1 and var time => Digits(time) + "s",
            >= 1e-3m and var time => Digits(time * 1e3m) + "ms",
            >= 1e-6m and var time => Digits(time * 1e6m) + "us",
            var time => Digits(time * 1e9m) + "ns",
        };

    private static string Digits(decimal number) => number.ToString("0.###############", CultureInfo.InvariantCulture);
}
