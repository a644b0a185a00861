namespace AsymQecc.Benchmarks;

// Structs, so that a generic benchmark is compiled for each and calls it as directly as a user's code would.

[AsymmetricCode(n: 9, tG: 1, tZ: 1, Seed: 42)]
public readonly partial struct Nine;

[AsymmetricCode(n: 13, tG: 1, tZ: 2, Seed: 42)]
public readonly partial struct Thirteen;

[AsymmetricCode(n: 17, tG: 1, tZ: 3, Seed: 42)]
public readonly partial struct Seventeen;

[AsymmetricCode(n: 29, tG: 1, tZ: 6)]
public readonly partial struct TwentyNine;

[AsymmetricCode(n: 61, tG: 1, tZ: 14)]
public readonly partial struct SixtyOne;
