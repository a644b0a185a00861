namespace AsymQecc;

/// <summary>Turns a circuit's detectors and observables into <see cref="ReadoutTables"/>.</summary>
internal static class ReadoutCompiler
{
    public static byte[] Compile(FoldedModel folded)
    {
        List<ReadoutRule> rules = [];
        List<ReadoutTerm> terms = [];
        List<int> ruleOfDetector = [];
        foreach (ResultRule rule in folded.Rules)
        {
            bool isDetector = rule.Target < Targets.FirstObservable;
            if (isDetector)
            {
                ruleOfDetector.Add(rules.Count);
            }

            int firstTerm = terms.Count;
            foreach (int back in rule.ResultsBack.OrderByDescending(back => back))
            {
                if (terms.Count == firstTerm || terms[terms.Count - 1].Back - back >= 64)
                {
                    terms.Add(new(Mask: 0, back));
                }

                ReadoutTerm last = terms[terms.Count - 1];
                terms[terms.Count - 1] = last with { Mask = last.Mask ^ Bits.Single(last.Back - back) };
            }

            rules.Add(
                new(
                    rule.Results,
                    firstTerm,
                    terms.Count,
                    isDetector ? -1 : Targets.ObservableOf(rule.Target),
                    rule.IsInverted ? 1 : 0
                )
            );
        }

        Loop LoopOf(Fold fold)
        {
            int first = ruleOfDetector[fold.First];
            int end = ruleOfDetector[fold.First + fold.Period];
            return new(first, end, fold.Count, rules[end].Results - rules[first].Results);
        }

        Loop[] loops = folded.Results is null
            ? []
            : [.. folded.Folds.Select(LoopOf).Concat(folded.RuleLoops).OrderBy(loop => loop.First)];
        return Sections.Join([
            Sections.Bytes<ReadoutRule>([.. rules]),
            Sections.Bytes<ReadoutTerm>([.. terms]),
            Sections.Bytes<Loop>(loops),
            .. folded.SweepBits > 0 ? SweepSections(folded) : [],
        ]);
    }

    private static byte[][] SweepSections(FoldedModel folded)
    {
        List<int> firsts = [0];
        List<int> sweeps = [];
        foreach (ResultRule rule in folded.Rules)
        {
            sweeps.AddRange(rule.Sweeps);
            firsts.Add(sweeps.Count);
        }

        return [Sections.Bytes([folded.SweepBits]), Sections.Bytes<int>([.. firsts]), Sections.Bytes<int>([.. sweeps])];
    }
}
