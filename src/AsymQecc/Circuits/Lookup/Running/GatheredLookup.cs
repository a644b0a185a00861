#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Lanes = System.Runtime.Intrinsics.Vector256<uint>;

namespace AsymQecc;

/// <summary>
/// Does what <see cref="LookupState"/> does for a block of shots at once, eight to an instruction. Within a shot each load
/// waits for the one before, but the loads of different shots overlap.
/// </summary>
internal static unsafe class GatheredLookup
{
    private const int ShotsInVector = 8;
    private const int VectorsInBlock = 32;

    /// <summary>Returns how many of the first shots it has decoded.</summary>
    public static int Decode(
        in LookupTables tables,
        int count,
        ReadOnlySpan<byte> shots,
        ReadOnlySpan<byte> sweeps,
        Span<byte> answers
    )
    {
        int shotBytes = Bits.BytesFor(tables.ShotBits);
        int sweepBytes = sweeps.IsEmpty ? 0 : Bits.BytesFor(tables.Header.SweepBits);

        // A gather takes four bytes, and so up to three of the shots that follow. The last ones have none.
        int shortest = sweeps.IsEmpty ? shotBytes : Math.Min(shotBytes, sweepBytes);
        int vectors = Avx2.IsSupported && shortest > 0 ? (count - ((shortest + 2) / shortest)) / ShotsInVector : 0;
        Lanes* memory = stackalloc Lanes[5 * VectorsInBlock];
        fixed (
            byte* shotsAt = shots,
                sweepsAt = sweeps,
                entries = tables.Entries
        )
        {
            for (int first = 0; first < vectors * ShotsInVector; first += VectorsInBlock * ShotsInVector)
            {
                var block = new Block(memory, Math.Min(VectorsInBlock, vectors - (first / ShotsInVector)));
                block.Run(
                    tables,
                    (uint*)entries,
                    new(shotsAt + (first * shotBytes), shotBytes),
                    new(sweepsAt + (first * sweepBytes), sweepBytes)
                );
                block.WriteAnswers(tables.Header, answers.Slice(first));
            }
        }

        return Math.Max(0, vectors) * ShotsInVector;
    }

    private readonly struct ShotRows(byte* first, int length)
    {
        public byte* First => first;

        public int Length => length;
    }

    /// <summary>The states of some shots, with a vector for each eight.</summary>
    private ref struct Block(Lanes* memory, int vectors)
    {
        private readonly Lanes* _beliefs = memory;
        private readonly Lanes* _carries = memory + VectorsInBlock;

        /// <summary>At the place that the observables have in an entry.</summary>
        private readonly Lanes* _answers = memory + (2 * VectorsInBlock);
        private readonly Lanes* _inputs = memory + (3 * VectorsInBlock);

        /// <summary>Four bytes of each shot. They serve several terms and steps, which saves most gathers.</summary>
        private readonly Lanes* _words = memory + (4 * VectorsInBlock);
        private byte* _rowsOfWords;
        private byte* _wordsFrom;

        [MethodImpl(Bits.HotLoop)]
        public void Run(in LookupTables tables, uint* entries, ShotRows shots, ShotRows sweeps)
        {
            new Span<Lanes>(_beliefs, 4 * VectorsInBlock).Clear();
            for (StepCursor cursor = default; cursor.Index < tables.Header.Steps; )
            {
                ref readonly LookupStep step = ref tables.StepAt(cursor.Index);
                for (int term = step.Input.FirstTerm; term < step.Input.FirstSweepTerm; term++)
                {
                    Add(tables.TermAt(term), shots, cursor.Start);
                }

                for (int term = step.Input.FirstSweepTerm; term < step.Input.EndTerm && sweeps.Length > 0; term++)
                {
                    Add(tables.TermAt(term), sweeps, start: 0);
                }

                Take(tables.Header, step.Events, entries + step.FirstEntry, step.Input.Constant);
                cursor.MovePast(step);
            }
        }

        [MethodImpl(Bits.HotLoop)]
        public readonly void WriteAnswers(LookupHeader header, Span<byte> answers)
        {
            var mask = Vector128.Create((byte)header.ObservableMask);
            for (int i = 0; i < vectors; i++)
            {
                Lanes words = _answers[i] >>> header.Window;
                var halves = Vector128.Narrow(words.GetLower(), words.GetUpper());
                (Vector128.Narrow(halves, halves) & mask).GetLower().CopyTo(answers.Slice(i * ShotsInVector));
            }
        }

        [MethodImpl(Bits.HotLoop)]
        private void Add(InputTerm term, ShotRows rows, int start)
        {
            int first = start + term.Offset;
            long skipped = first - (8 * (_wordsFrom - rows.First));
            if (skipped < 0 || skipped + Bits.Length(term.Mask) > 32 || _rowsOfWords != rows.First)
            {
                _rowsOfWords = rows.First;
                Fetch(rows.First + (first / 8), rows.Length);
                skipped = first % 8;
            }

            var down = Vector256.Create((uint)skipped);
            var mask = Vector256.Create(term.Mask);
            var up = Vector256.Create((uint)term.Shift);
            for (Lanes* word = _words, input = _inputs, end = _words + vectors; word < end; word++, input++)
            {
                *input ^= Avx2.ShiftLeftLogicalVariable(Avx2.ShiftRightLogicalVariable(*word, down) & mask, up);
            }
        }

        [MethodImpl(Bits.HotLoop)]
        private void Fetch(byte* from, int rowLength)
        {
            _wordsFrom = from;
            Vector256<int> offsets = Vector256.Create(0, 1, 2, 3, 4, 5, 6, 7) * rowLength;
            for (Lanes* word = _words, end = _words + vectors; word < end; word++, from += ShotsInVector * rowLength)
            {
                *word = Avx2.GatherVector256((uint*)from, offsets, 1);
            }
        }

        [MethodImpl(Bits.HotLoop)]
        private readonly void Take(LookupHeader header, int events, uint* entries, uint constant)
        {
            var eventCount = Vector256.Create((uint)events);
            var eventMask = Vector256.Create((1u << events) - 1);
            var beliefShift = Vector256.Create((uint)header.BeliefShift);
            var window = Vector256.Create((uint)header.Window);
            var windowMask = Vector256.Create(header.WindowMask);
            var constants = Vector256.Create(constant);
            Lanes* beliefs = _beliefs,
                carries = _carries,
                answers = _answers,
                inputs = _inputs;
            for (nint i = 0, end = vectors; i < end; i++)
            {
                Lanes input = inputs[i] ^ constants;
                Lanes index =
                    Avx2.ShiftLeftLogicalVariable(beliefs[i], eventCount) | ((input ^ carries[i]) & eventMask);
                Lanes entry = JoinSeptets(Avx2.GatherVector256(entries, index.AsInt32(), sizeof(uint)));
                beliefs[i] = Avx2.ShiftRightLogicalVariable(entry, beliefShift);
                carries[i] = Avx2.ShiftRightLogicalVariable(carries[i], eventCount) ^ (entry & windowMask);
                answers[i] ^= entry ^ Avx2.ShiftLeftLogicalVariable(input >>> StepInput.ObservableShift, window);
                inputs[i] = Lanes.Zero;
            }
        }

        /// <summary>Each instruction multiplies neighbours by two weights and adds them: by 1 and 2^7, and then by 1 and 2^14.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Lanes JoinSeptets(Lanes characters)
        {
            Vector256<short> pairs = Avx2.MultiplyAddAdjacent(
                Vector256.Create((ushort)0x8001).AsByte(),
                characters.AsSByte()
            );
            return Avx2.MultiplyAddAdjacent(pairs, Vector256.Create(0x4000_0001).AsInt16()).AsUInt32();
        }
    }
}
#endif
