/* NAME_decode(bits) takes one shot in Stim's b8 layout: NAME_BYTES bytes, with bit 0 lowest in the first.
 * If NAME_TAKES_RESULTS is 1, they are a circuit's results, and bit i of the answer is corrected observable i.
 * Otherwise they are detection events, and it is the predicted flip of observable i.
 * It needs no memory of its own, and takes the same steps whatever the shot holds. */

#include <stddef.h>
#include <stdint.h>

/* SIZES */

/* A step reads so many detectors. The shot's bits give them as the sum of some terms and a constant. */
typedef struct {
    int32_t events, first_entry, length, first_term, first_sweep_term, end_term;
    uint32_t constant;
    /* After the last step of a loop, it goes back to an earlier step so many times. */
    int32_t back_to, repeats;
} NAME_step;

typedef struct {
    int32_t offset;
    uint32_t mask;
    int32_t shift;
} NAME_term;

/* TABLES */

static inline uint32_t NAME_sum(int32_t first, int32_t end, const uint8_t *bits, int32_t bytes, int32_t start) {
    uint32_t sum = 0;
    for (; first < end; first++) {
        const NAME_term *term = &NAME_terms[first];
        int32_t position = start + term->offset, at = position / 8;
        uint32_t window = bits[at];
        if (at + 1 < bytes) window |= (uint32_t)bits[at + 1] << 8;
        if (at + 2 < bytes) window |= (uint32_t)bits[at + 2] << 16;
        sum ^= ((window >> (position % 8)) & term->mask) << term->shift;
    }
    return sum;
}

/* The same with the shot's NAME_SWEEP_BITS sweep bits, in the same layout. NULL stands for zeros. */
static inline uint64_t NAME_decode_swept(const uint8_t *bits, const uint8_t *sweep) {
    uint32_t belief = 0, carry = 0, answer = 0;
    int32_t start = 0, turn = 0, index = 0;
    while (index < NAME_STEPS) {
        const NAME_step *step = &NAME_steps[index++];
        uint32_t input = step->constant ^ NAME_sum(step->first_term, step->first_sweep_term, bits, NAME_BYTES, start);
        uint32_t entry;
        if (sweep) input ^= NAME_sum(step->first_sweep_term, step->end_term, sweep, (NAME_SWEEP_BITS + 7) / 8, 0);

        /* An entry holds the flips that it expects of the next detectors, then those of the observables, then a belief. */
        entry = NAME_entries[(uint32_t)step->first_entry + ((belief << step->events) | ((input ^ carry) & ((1u << step->events) - 1)))];
        belief = entry >> (NAME_WINDOW + NAME_OBSERVABLES);
        carry = (carry >> step->events) ^ (entry & ((1u << NAME_WINDOW) - 1));
        answer ^= (entry >> NAME_WINDOW) ^ (input >> NAME_OBSERVABLE_SHIFT);
        start += step->length;
        if (step->repeats > 0) {
            turn = turn < step->repeats ? turn + 1 : 0;
            if (turn > 0) index = step->back_to;
        }
    }
    return answer & ((1u << NAME_OBSERVABLES) - 1);
}

static inline uint64_t NAME_decode(const uint8_t *bits) {
    return NAME_decode_swept(bits, NULL);
}
