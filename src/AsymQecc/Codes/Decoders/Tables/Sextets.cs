namespace AsymQecc;

/// <summary>
/// Large tables hold six bits in each byte, counted from the character '0'. They are then ASCII,
/// which the compiler reads from a UTF-8 literal many times faster than from an array of numbers.
/// </summary>
internal static class Sextets
{
    public const int Width = 6;
    public const byte Zero = (byte)'0';

    public static int Count(int bits) => (bits + Width - 1) / Width;

    public static byte At(ulong value, int index) => (byte)(Zero + ((value >> (Width * index)) & 63));
}
