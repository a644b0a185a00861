namespace AsymQecc;

/// <summary>Says which code to run on a device.</summary>
public static class DeviceAdvice
{
    /// <summary>
    /// Designs experiments for every code of ours that fits, and ranks them. It takes about as long as five designs. The
    /// result does not depend on the threads.
    /// </summary>
    /// <param name="device">The device.</param>
    /// <param name="rounds">How many rounds of checks an experiment has.</param>
    /// <param name="k">How many logical qubits to store.</param>
    /// <param name="ownCodes">Codes of your own to compete with ours, by their names.</param>
    /// <param name="steps">How many changes the search for a finalist's circuits tries, or null for the default.</param>
    /// <param name="seed">Chooses the paths of the searches, and the samples.</param>
    /// <param name="threads">By default, one for each core.</param>
    /// <param name="progress">Receives the number of designs done.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">No code fits the device, or a number is out of range.</exception>
    public static DeviceRanking RankCodes(
        this Device device,
        int rounds,
        int k = 1,
        IEnumerable<KeyValuePair<string, StabilizerCode>>? ownCodes = null,
        int? steps = null,
        int seed = 0,
        int? threads = null,
        IProgress<long>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var contest = new DeviceContest(
            Require.NotNull(device, nameof(device)),
            Require.InRange(rounds, 1, ExperimentDesigner.MaxRounds, nameof(rounds)),
            Require.AtLeast(steps ?? ExperimentDesigner.DefaultSteps, 0, nameof(steps)),
            seed,
            Workers.Options(threads, cancellationToken)
        );
        List<string> warnings = [];
        DeviceCandidate[] candidates = Candidates(
            device,
            Require.InRange(k, 1, PauliString.MaxQubits - 1, nameof(k)),
            ownCodes ?? [],
            warnings,
            cancellationToken
        );
        (RankedDesign[] finalists, RankedDesign[] others) = contest.Run(candidates, progress);
        return new()
        {
            Finalists = finalists,
            ScreenedOut = others,
            Verdict = Verdict(finalists),
            Warnings = warnings,
        };
    }

    internal static string Verdict(RankedDesign[] ranked)
    {
        ExperimentDesign best = ranked[0].Design;
        string[] equals =
        [
            .. ranked.TakeWhile(entrant => entrant.Design.Low <= best.High).Select(entrant => entrant.Name),
        ];
        string winner = equals is [var only]
            ? $"{only} is the best code."
            : $"{string.Join(" and ", equals)} are the best codes, and cannot be told apart.";
        if (
            Array.FindIndex(ranked, entrant => entrant.Candidate.Family == CodeFamily.Symmetric) is > 0 and var place
            && best.Rate > 0
        )
        {
            RankedDesign symmetric = ranked[place];
            winner += Invariant(
                $" The best block code with tZ = 0, {symmetric.Name}, fails {symmetric.Design.Rate / best.Rate:0.00} times as often."
            );
        }

        return best.AllBare < best.Low ? $"{winner} A bare qubit beats them all, so no code pays on this device."
            : best.AllBare <= best.High ? $"{winner} A bare qubit does as well."
            : winner;
    }

    private static DeviceCandidate[] Candidates(
        Device device,
        int k,
        IEnumerable<KeyValuePair<string, StabilizerCode>> ownCodes,
        List<string> warnings,
        CancellationToken cancellation
    )
    {
        List<DeviceCandidate> own = [];
        foreach (KeyValuePair<string, StabilizerCode> each in ownCodes)
        {
            if (ExperimentDesigner.ObjectionTo(Require.NotNull(each.Value, nameof(ownCodes)), device) is { } objection)
            {
                warnings.Add($"{each.Key} is left out. {objection}");
            }
            else
            {
                own.Add(new(each.Key, each.Value));
            }
        }

        void WarnOfOwn(DeviceCandidate duplicate, DeviceCandidate kept)
        {
            if (own.Contains(kept))
            {
                warnings.Add(
                    $"{duplicate.Name} is left out, since it looks like the same code as {kept.Name}: their checks have the same weights on every pair of qubits."
                );
            }
        }

        DeviceCandidate[] candidates = DuplicateCodes.Merge(
            [.. own, .. DeviceCandidates.For(device, k, cancellation)],
            WarnOfOwn,
            cancellation
        );
        return candidates.Length > 0
            ? candidates
            : throw new ArgumentException(
                $"{device.PlaceOfQubits} of the device gives {device.Qubits} qubits, too few for any code of ours with K = {k} and a helper; raise \"qubits\"."
            );
    }
}
