namespace AsymQecc;

/// <summary>Where one of Stim's instructions, other than a REPEAT, stands in its text. It lets a text be edited in place.</summary>
/// <param name="Name">In capitals.</param>
/// <param name="Start">Its first character.</param>
/// <param name="FirstTarget">The character after its name, its tag and its arguments.</param>
/// <param name="End">The character after its targets, and after any spaces that follow them.</param>
/// <param name="Instructions">What it does.</param>
internal sealed record Statement(string Name, int Start, int FirstTarget, int End, Instruction[] Instructions);
