using System.Security.Cryptography;
using System.Text;

namespace AsymQecc.Tests;

internal static class Digest
{
    /// <summary>A short hash of some values, in order.</summary>
    public static string Of<T>(IEnumerable<T> values) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.ASCII.GetBytes(string.Join(" ", values))))[..16];
}
