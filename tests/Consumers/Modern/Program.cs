using AsymQecc;
using Modern;

var channel = PauliChannel.Biased(errorRate: 0.01, asymmetry: 10);
var heavy = PauliString.Parse("Y" + new string('Z', 14));
var twoXs = PauliString.Parse("XIIZIIIIIIX");
byte[] flips = new byte[256];
Nine.DecodeObservables([.. Enumerable.Range(0, 256).Select(syndrome => (byte)syndrome)], flips);

(string Claim, bool Holds)[] claims =
[
    ("[[9,1]] decodes", Corrects<Nine>("XIIIZIIII")),
    ("[[17,1]] decodes", Corrects<Seventeen>("ZIIIYIIIZIIIIIIIZ")),
    ("a code from a file decodes", Corrects<Five>("IIYII")),
    ("[[61,1]] decodes", Legacy.TableFree.Decode(Legacy.TableFree.Syndrome(heavy)) == heavy),
    ("a sum corrects beyond the guarantee", Legacy.Summed.Decode(Legacy.Summed.Syndrome(twoXs)) == twoXs),
    ("noisy rounds decode", Legacy.Nine.Schedule.SimulateRounds(rounds: 10, shots: 1000).Failures < 5),
    ("a circuit decodes", Legacy.Vote.Read([0b011], out _) == 1 && Legacy.Vote.Read([0b100], out _) == 0),
    (
        "a table decodes",
        Legacy.TabledVote.Read([0b011]) == 1 && Math.Abs(Legacy.TabledVote.FailureRate - 0.028) < 1e-12
    ),
    ("the CWEP is the paper's", Math.Abs(Nine.Cwep(channel) - 1.735013e-4) < 1e-10),
    (
        "maximum likelihood beats the guarantee",
        Legacy.Likeliest.LogicalErrorRate(channel) < Legacy.Likeliest.Cwep(channel)
    ),
    ("both projects have one code", Nine.Stabilizers.SequenceEqual(Legacy.Nine.Stabilizers)),
    (
        "a batch agrees with single shots",
        Enumerable.Range(0, 256).All(s => Legacy.Nine.Decode((ulong)s).CommutesWith(Nine.LogicalZ[0]) == flips[s] < 2)
    ),
    ("the library runs", Five.Definition.Distance() == 3 && CodeSearch.Find(n: 13, tG: 1, tZ: 1, k: 3) is not null),
];
Array.ForEach(claims, claim => Console.WriteLine($"{(claim.Holds ? "ok" : "FAILED")}: {claim.Claim}"));
return claims.Count(claim => !claim.Holds);

static bool Corrects<TCode>(string text)
    where TCode : IStabilizerCode
{
    var error = PauliString.Parse(text);
    return TCode.IsLogicalError(error) && !TCode.IsLogicalError(error * TCode.Decode(TCode.Syndrome(error)));
}
