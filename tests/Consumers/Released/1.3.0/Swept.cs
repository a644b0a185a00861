using AsymQecc;

namespace Released;

// It holds the tables that release 1.3.0 added: a second look, sweep bits, and a second set for heralds.
[CircuitDecoder("swept.stim")]
internal static partial class Swept;
