namespace AsymQecc;

/// <summary>How a code is found.</summary>
public enum SearchMethod
{
    /// <summary>Every strategy in a fixed order, beginning with the paper's algorithm for the paper's cases.</summary>
    Auto = 0,

    /// <summary>The paper's Algorithm 1 alone, which needs K = 1 and tG = 1.</summary>
    SyndromeAssignment = 1,
}
