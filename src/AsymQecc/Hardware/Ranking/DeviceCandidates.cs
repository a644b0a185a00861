using System.Globalization;

namespace AsymQecc;

/// <summary>The best of each family is designed in full, since users ask how just those compare.</summary>
internal enum CodeFamily
{
    None,

    /// <summary>A code for each logical qubit: the surface code, or any with a name if that does not fit.</summary>
    Separate,

    /// <summary>The paper's codes with tZ above 0.</summary>
    Asymmetric,

    /// <summary>Block codes with tZ = 0. They show how much of a gain is due to the asymmetry.</summary>
    Symmetric,
}

/// <summary>A code that may be the best for a device.</summary>
/// <param name="Name">For a person.</param>
/// <param name="Code">The code.</param>
internal sealed record DeviceCandidate(string Name, StabilizerCode Code)
{
    public CodeFamily Family { get; init; }

    /// <summary>The well-known code that it is, or is copies of. Of this and the next two, a user's own code has none.</summary>
    public string? WellKnown { get; init; }

    public SearchRequest? Searched { get; init; }

    public BiasedNoise? TailoredFor { get; init; }
}

/// <summary>Lists the codes that we can build and that fit a device.</summary>
internal static class DeviceCandidates
{
    // What a data qubit goes through in a typical round.
    private const int GatesInRound = 4;
    private const int IdleLayersInRound = 2;

    public static IEnumerable<DeviceCandidate> For(Device device, int k, CancellationToken cancellation)
    {
        int longest = Math.Min(device.Qubits - 1, ExperimentDesigner.MaxDataQubits);
        return
        [
            .. Named(longest, k),
            .. Papers(longest, k, cancellation),
            .. Tailored(device, longest, k, cancellation),
        ];
    }

    private static IEnumerable<DeviceCandidate> Named(int longest, int k)
    {
        IEnumerable<string> repetitions = Enumerable
            .Range(3, ExperimentDesigner.MaxDataQubits)
            .Where(n => n % 2 == 1)
            .Select(n => $"repetition-{n}");
        string[] names = ["surface-3", "surface-4", "surface-5", "five", "steane", .. repetitions];
        (string Name, StabilizerCode Code)[] fitting =
        [
            .. names.Select(name => (Name: name, Code: NamedCodes.Get(name))).Where(each => each.Code.N <= longest / k),
        ];
        static bool IsSurface(string name) => name.StartsWith("surface", StringComparison.Ordinal);
        bool hasSurface = fitting.Any(each => IsSurface(each.Name));
        return fitting.Select(each => new DeviceCandidate(
            k == 1 ? each.Name : $"{k} x {each.Name}",
            NamedCodes.Copies(each.Code, k)
        )
        {
            WellKnown = each.Name,
            Family = IsSurface(each.Name) || !hasSurface ? CodeFamily.Separate : CodeFamily.None,
        });
    }

    /// <summary>For one logical qubit, the weakest of them are the five-qubit and repetition codes, which have names.</summary>
    private static IEnumerable<DeviceCandidate> Papers(int longest, int k, CancellationToken cancellation) =>
        from request in CapabilityCodes.Strongest(
            CapabilityCodes.Shortest(longest, new(N: 0, TG: 0, TZ: 0) { K = k }, KnownCodes.Latest)
        )
        where k > 1 || (request.TG > 0 && request.TG + request.TZ > 1)
        let code = CodeSearch.Run(request, cancellation)?.Code
        where code is not null
        select new DeviceCandidate($"{code} ({request.TG},{request.TZ})", code)
        {
            Searched = request,
            Family = request switch
            {
                { TG: > 0, TZ: > 0 } => CodeFamily.Asymmetric,
                { TZ: 0 } when k > 1 => CodeFamily.Symmetric,
                _ => CodeFamily.None,
            },
        };

    /// <summary>A check of one qubit protects nothing, so a code that has one is left out.</summary>
    private static IEnumerable<DeviceCandidate> Tailored(
        Device device,
        int longest,
        int k,
        CancellationToken cancellation
    )
    {
        BiasedNoise noise = NoiseOfRound(device);
        var request = new TailoredRequest(Math.Min(longest, TailoredRequest.LongestFor(k)), noise) { K = k };
        return from pick in request.MaxQubits > k
                ? TailoredCodes.BestByLength(request, TailoredPool.Editions, cancellation)
                : []
            let code = TailoredCodes.Finish(pick.Code, PauliAxis.Z, cancellation)
            where code.Generators.All(generator => generator.Pauli.Weight > 1)
            select new DeviceCandidate($"{code} tailored", code) { TailoredFor = noise };
    }

    /// <summary>In two digits. Z counts as prevalent, since a design can turn any letter onto the device's likeliest error.</summary>
    private static BiasedNoise NoiseOfRound(Device device)
    {
        static double Short(double value) =>
            double.Parse(value.ToString("g2", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

        double Probability(PauliAxis axis)
        {
            double Idle(LayerKind kind) => device.Idling[(int)kind].SwapZWith(axis).Pz;
            double onTarget = device.PairError is { } pair
                ? pair.Probabilities.Where((_, i) => pair.Errors[i].Within(0b10) == PauliString.On(1, axis)).Sum()
                : 0;
            return (GatesInRound * onTarget)
                + (IdleLayersInRound * Idle(LayerKind.TwoQubit))
                + Idle(LayerKind.Reset)
                + Idle(LayerKind.Measurement)
                + Idle(LayerKind.Wait);
        }

        double[] p = [.. new[] { PauliAxis.X, PauliAxis.Y, PauliAxis.Z }.Select(Probability).OrderBy(each => each)];
        return p.Sum() > 0
            ? new(Short(Math.Min(p.Sum(), 0.5)), Short(Math.Min(2 * p[2] / (p[0] + p[1]), 1e6)), PauliAxis.Z)
            : new(1e-9, 1, PauliAxis.Z);
    }
}
