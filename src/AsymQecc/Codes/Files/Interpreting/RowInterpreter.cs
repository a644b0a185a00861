namespace AsymQecc;

/// <summary>The generators that some rows stand for, with anything that had to be assumed.</summary>
internal sealed record Reading(int Qubits, PauliString[] Paulis, string? Assumption = null);

/// <summary>Turns rows into a code, and holds it against what the text claims.</summary>
internal static class RowInterpreter
{
    public static StabilizerCode ToCode(Document document, MatrixLayout layout)
    {
        List<Row> rows = document.Rows;
        if (rows.Find(row => row.Form == RowForm.Binary != (rows[0].Form == RowForm.Binary)) is { } mixed)
        {
            throw mixed.Place.Fault("rows of bits and rows of Pauli letters are mixed");
        }

        BlankIdentities.Refuse(rows);
        Reading reading =
            rows[0].Form == RowForm.Binary ? new BitRows(document, layout).Read() : LetterRows.Read(document);
        SignedPauliString[] generators =
        [
            .. rows.Select((row, i) => new SignedPauliString(reading.Paulis[i], row.IsNegative)),
        ];
        if (new GeneratorCheck(reading.Qubits, generators, document.NameOf).Fault is var (faulty, message))
        {
            CodeFormatException fault = rows[faulty].Place.Fault(message);
            throw reading.Assumption is null ? fault : fault.WithAdvice(reading.Assumption);
        }

        var code = new StabilizerCode(reading.Qubits, generators)
        {
            Assumption = reading.Assumption is { } assumed
                ? $"{char.ToUpperInvariant(assumed[0])}{assumed.Remove(0, 1)}."
                : null,
            StatedCapability = document.Claims.Capability,
        };
        RequireClaims(document, code);
        return code;
    }

    private static void RequireClaims(Document document, StabilizerCode code)
    {
        foreach (SizeClaim claim in document.Claims.Sizes)
        {
            List<Row> own = document.Rows.FindAll(row => row.Place.Matrix == claim.Place.Matrix);
            if (claim.Fits?.Invoke(new CodeShape(code.N, code.K, own.Count, own[0].Symbols.Length)) == false)
            {
                throw claim.Place.Fault(
                    $"this says {claim.Words}, but the rows give a {code} code; "
                        + "look for a missing row or identity, or put # before this line"
                );
            }
        }
    }
}
