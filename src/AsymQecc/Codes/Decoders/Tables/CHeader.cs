namespace AsymQecc;

/// <summary>Writes a table decoder for programs in C and C++.</summary>
public static class CHeader
{
    /// <summary>
    /// One self-contained C99 header, also valid as C++, with constant tables and no allocation.
    /// It declares <c>NAME_pauli</c>, <c>NAME_syndrome</c>, <c>NAME_decode</c> and <c>NAME_is_logical_error</c>.
    /// </summary>
    /// <param name="decoder">A decoder that has a table.</param>
    /// <param name="name">What every name in the header begins with, so that two headers can share a program.</param>
    /// <exception cref="ArgumentException">The name is not a C identifier.</exception>
    /// <exception cref="CostLimitException">The decoder has no table.</exception>
    public static string ExportCHeader(this SyndromeDecoder decoder, string name)
    {
        StabilizerCode code = Require.NotNull(decoder, nameof(decoder)).Code;
        CText.RequireIdentifier(Require.NotNull(name, nameof(name)));
        if (decoder.Engine is not TableEngine table)
        {
            throw DecoderLimits.NoTable("A C header", code);
        }

        string kind = decoder.Kind == DecoderKind.Guaranteed ? "guaranteed" : "maximum-likelihood";
        string word =
            code.N <= 16 ? "uint16_t"
            : code.N <= 32 ? "uint32_t"
            : "uint64_t";
        string body = Invariant(
            $$"""
            #include <stdbool.h>
            #include <stdint.h>

            #define {{name}}_N {{code.N}}
            #define {{name}}_K {{code.K}}
            #define {{name}}_SYNDROME_BITS {{code.SyndromeBits}}
            #define {{name}}_FINGERPRINT "{{code.Fingerprint}}"

            /* Bit i of x or z is X or Z on qubit i, and both are Y. To multiply two, xor their parts. */
            typedef struct {{name}}_pauli {
                uint64_t x, z;
            } {{name}}_pauli;

            /* The generators, without their signs. */
            static const {{name}}_pauli {{name}}_stabilizers[{{code.SyndromeBits}}] = {
            {{Rows(code.Stabilizers.ToArray())}}
            };

            /* Logical X and then logical Z of each logical qubit. */
            static const {{name}}_pauli {{name}}_logicals[{{2 * code.K}}] = {
            {{Rows(code.Observables.ToArray())}}
            };

            /* The x and z of the correction for each syndrome. */
            static const {{word}} {{name}}_corrections[{{table.Corrections.Length}}][2] = {
            {{Rows(table.Corrections)}}
            };

            static inline bool {{name}}_anticommute({{name}}_pauli a, {{name}}_pauli b) {
                uint64_t odd = (a.x & b.z) ^ (a.z & b.x);
                for (int shift = 32; shift > 0; shift /= 2) {
                    odd ^= odd >> shift;
                }
                return (odd & 1u) != 0;
            }

            /* Bit j is set when generator j anticommutes with the error. */
            static inline uint64_t {{name}}_syndrome({{name}}_pauli error) {
                uint64_t syndrome = 0;
                for (int j = {{name}}_SYNDROME_BITS - 1; j >= 0; j--) {
                    syndrome = (syndrome << 1) | ({{name}}_anticommute({{name}}_stabilizers[j], error) ? 1u : 0u);
                }
                return syndrome;
            }

            /* A correction with this syndrome. Bits from {{name}}_SYNDROME_BITS up are ignored. */
            static inline {{name}}_pauli {{name}}_decode(uint64_t syndrome) {
                const {{word}} *entry = {{name}}_corrections[syndrome & {{table.Corrections.Length - 1}}u];
                {{name}}_pauli correction = {entry[0], entry[1]};
                return correction;
            }

            /* False exactly when the residual, an error times its correction, is a stabilizer element. */
            static inline bool {{name}}_is_logical_error({{name}}_pauli residual) {
                bool is_error = {{name}}_syndrome(residual) != 0;
                for (int i = 0; i < 2 * {{name}}_K; i++) {
                    is_error = is_error || {{name}}_anticommute({{name}}_logicals[i], residual);
                }
                return is_error;
            }

            """
        );
        return CText.Guarded(name, $"{code} code {code.Fingerprint} with its {kind} decoder", body);
    }

    private static string Rows(IEnumerable<PauliString> paulis) =>
        CText.Rows(paulis.Select(pauli => Invariant($"{{0x{pauli.X:x}u, 0x{pauli.Z:x}u}}")));
}
