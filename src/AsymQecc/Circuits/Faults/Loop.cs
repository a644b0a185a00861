using System.Runtime.InteropServices;

namespace AsymQecc;

/// <summary>A stretch of a list that is run again and again, each time for later bits.</summary>
/// <param name="First">Its first entry.</param>
/// <param name="End">The entry after its last.</param>
/// <param name="Count">How many times it is run after the first.</param>
/// <param name="Shift">How far the bits that it reads move on each time.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct Loop(int First, int End, int Count, int Shift);
