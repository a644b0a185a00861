namespace AsymQecc;

/// <summary>Takes an edition's shortest code, and fills the length with idle qubits.</summary>
internal sealed class Lengthening(Edition edition) : ISearchStrategy
{
    public Proposal? Propose(SearchContext context)
    {
        SearchRequest request = context.Request;
        if (edition.Shortest(request.K, request.Capability) is not { } known || known.N > request.N)
        {
            return null;
        }

        StabilizerCode code = CodeTransforms.Lengthen(CodeTransforms.Relabel(known.Build(), request.Seed), request.N);
        return new Proposal(
            code,
            known.N == request.N ? known.Name : $"{known.Name}, lengthened from {known.N} qubits"
        );
    }
}
