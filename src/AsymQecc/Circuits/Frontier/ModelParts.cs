namespace AsymQecc;

/// <summary>
/// The parts of a model that share no detector and no observable. Each can be decoded by itself, so only its own
/// observables take up bits while it is.
/// </summary>
internal sealed class ModelParts
{
    private readonly int _detectors;

    /// <summary>For each detector and then each observable, its part, or -1 for an observable that is left out.</summary>
    private readonly int[] _partOf;
    private readonly Buckets _detectorsOf;
    private readonly Buckets _observablesOf;

    private ModelParts(FaultModel model, int[] partOf)
    {
        (_detectors, _partOf) = (model.Detectors, partOf);
        Count = Math.Max(1, partOf.DefaultIfEmpty().Max() + 1);
        _detectorsOf = Members(first: 0, model.Detectors);
        _observablesOf = Members(model.Detectors, model.Observables);
    }

    public int Count { get; }

    /// <summary>One part, in which observable i has bit i.</summary>
    public static ModelParts Whole(FaultModel model) => new(model, new int[model.Detectors + model.Observables]);

    /// <summary>As many parts as there can be. Observables that no fault flips are in none.</summary>
    public static ModelParts Split(FaultModel model)
    {
        // Each target points towards the lowest one that it is joined to.
        int[] towards = [.. Enumerable.Range(0, model.Detectors + model.Observables)];
        int Root(int node)
        {
            while (towards[node] != node)
            {
                node = towards[node] = towards[towards[node]];
            }

            return node;
        }

        bool[] isFlipped = new bool[towards.Length];
        foreach (FaultSource source in model.Sources)
        {
            ReadOnlySpan<int> targets = source.Targets;
            foreach (int target in targets)
            {
                int a = Root(NodeOf(targets[0], model.Detectors));
                int b = Root(NodeOf(target, model.Detectors));
                towards[Math.Max(a, b)] = Math.Min(a, b);
                isFlipped[NodeOf(target, model.Detectors)] = true;
            }
        }

        var partOf = new int[towards.Length];
        for (int node = 0, count = 0; node < partOf.Length; node++)
        {
            bool isLeftOut = node >= model.Detectors && !isFlipped[node];
            partOf[node] =
                isLeftOut ? -1
                : Root(node) == node ? count++
                : partOf[Root(node)];
        }

        return new(model, partOf);
    }

    public int PartOf(int target) => _partOf[NodeOf(target, _detectors)];

    public ReadOnlySpan<int> DetectorsOf(int part) => _detectorsOf[part];

    public ReadOnlySpan<int> ObservablesOf(int part) => _observablesOf[part];

    /// <summary>An observable's bit while its part is decoded.</summary>
    public int BitOf(int target) => ObservablesOf(PartOf(target)).BinarySearch(Targets.ObservableOf(target));

    private static int NodeOf(int target, int detectors) =>
        target < Targets.FirstObservable ? target : detectors + Targets.ObservableOf(target);

    private Buckets Members(int first, int count) => new(Count, add =>
        {
            foreach (int member in Enumerable.Range(0, count).Where(member => _partOf[first + member] >= 0))
            {
                add(_partOf[first + member], member);
            }
        });
}
