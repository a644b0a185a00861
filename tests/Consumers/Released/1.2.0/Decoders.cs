using AsymQecc;

namespace Released;

// Between them, these hold every kind of table that release 1.2.0 compiled: results and events, loops, several parts,
// and states of one, two and four words.

[CircuitDecoder("memory.stim")]
internal static partial class Memory;

[CircuitDecoder("parts.dem", Gap = 12)]
internal static partial class Parts;

[CircuitDecoder("wide.dem", Gap = 7)]
internal static partial class Wide;

[CircuitDecoder("widest.dem")]
internal static partial class Widest;
