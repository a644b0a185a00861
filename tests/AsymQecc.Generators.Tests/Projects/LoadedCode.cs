using System.Reflection;

namespace AsymQecc.Tests;

/// <summary>The static members of a type that a test has compiled and loaded.</summary>
internal sealed class LoadedCode(Type type)
{
    public delegate ReadOnlySpan<PauliString> Operators();

    public delegate bool PapersDecoder(ulong syndrome, out PauliString correction);

    public delegate void BatchDecoder(ReadOnlySpan<byte> syndromes, Span<byte> flips);

    public int N { get; } = (int)type.GetField("N")!.GetRawConstantValue()!;

    public Operators Stabilizers { get; } = Bind<Operators>(type, "get_Stabilizers");

    public Operators LogicalX { get; } = Bind<Operators>(type, "get_LogicalX");

    public Operators LogicalZ { get; } = Bind<Operators>(type, "get_LogicalZ");

    public Func<PauliString, ulong> Syndrome { get; } = Bind<Func<PauliString, ulong>>(type, nameof(Syndrome));

    public PapersDecoder TryDecode { get; } = Bind<PapersDecoder>(type, nameof(TryDecode));

    public Func<ulong, PauliString> Decode { get; } = Bind<Func<ulong, PauliString>>(type, nameof(Decode));

    public Func<PauliString, bool> IsLogicalError { get; } =
        Bind<Func<PauliString, bool>>(type, nameof(IsLogicalError));

    public BatchDecoder DecodeObservables { get; } = Bind<BatchDecoder>(type, nameof(DecodeObservables));

    public bool HasStaticConstructor { get; } =
        type.GetNestedTypes(BindingFlags.NonPublic).Append(type).Any(part => part.TypeInitializer is not null);

    public string[] Rows(Operators operators) => [.. operators().ToArray().Select(pauli => pauli.ToString(N))];

    private static T Bind<T>(Type type, string name)
        where T : Delegate => type.GetMethod(name)!.CreateDelegate<T>();
}
