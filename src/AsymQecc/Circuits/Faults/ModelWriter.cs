using System.Globalization;
using System.Text;

namespace AsymQecc;

/// <summary>Prints an experiment's faults as one of Stim's detector error models, with a loop for each fold.</summary>
internal static class ModelWriter
{
    /// <param name="folded">The faults.</param>
    /// <param name="isRough">Whether faults that exclude each other had to be written as independent, in a way that may matter.</param>
    public static string Print(FoldedModel folded, out bool isRough)
    {
        // A fault goes with its source, which a fold repeats as a whole.
        FaultModel model = folded.Merged?.ToApproximateModel() ?? folded.Shortened;
        isRough =
            model.HasExclusiveFaults || folded.Shortened.HasExclusiveFaults || folded.ApproximatedLine is not null;
        var waiting = new Queue<FaultSource>(model.Sources.OrderBy(FirstDetector));
        var text = new StringBuilder();

        // Each loop leaves the numbering one period further on than the shortened model has it.
        int shift = 0;
        void Line(string start, IEnumerable<int> targets) =>
            text.Append(start)
                .Append(string.Concat(targets.Select(target => " " + Targets.Name(Targets.Shifted(target, -shift)))))
                .Append('\n');

        void ErrorsBefore(int detector, string indent)
        {
            while (waiting.Count > 0 && FirstDetector(waiting.Peek()) < detector)
            {
                foreach (Fault fault in waiting.Dequeue().Faults)
                {
                    Line(
                        $"{indent}error({fault.Probability.ToString("R", CultureInfo.InvariantCulture)})",
                        fault.Targets.ToArray()
                    );
                }
            }
        }

        foreach (Fold fold in folded.Folds)
        {
            ErrorsBefore(fold.First, indent: "");
            Line(Invariant($"repeat {fold.Count + 1} {{"), []);
            ErrorsBefore(fold.First + fold.Period, indent: "    ");
            Line(Invariant($"    shift_detectors {fold.Period}\n}}"), []);
            shift += fold.Period;
        }

        // Naming the last of each declares those that no fault flips.
        ErrorsBefore(int.MaxValue, indent: "");
        if (model.Detectors > 0)
        {
            Line("detector", [model.Detectors - 1]);
        }

        if (model.Observables > 0)
        {
            Line("logical_observable", [Targets.Observable(model.Observables - 1)]);
        }

        return text.ToString();
    }

    private static int FirstDetector(FaultSource source) => source.Detectors is [var first, ..] ? first : -1;
}
