/*
 * static NAME_workspace work;                      Zero it once. It serves one thread at a time.
 * uint64_t observables = NAME_decode(&work, bits);
 *
 * The bits are NAME_BYTES bytes, with the first in the lowest bit. Bit i of the answer is
 * observable i: its corrected value if the bits are results, and else its likeliest flip.
 * Afterwards, work.confidence is the probability that the answer is right, or 0 if the noise
 * cannot explain the shot, and work.is_capped says whether the gap had to be narrowed.
 *
 * NAME_decode takes any sweep bits as 0. NAME_decode_swept(&work, bits, sweep) is given them:
 * NAME_SWEEP_BITS of them, packed as the bits are.
 */
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* SIZES */

/* A cost is minus the logarithm of a probability, in 256ths. */
#define NAME_NAT 256
#define NAME_NO_BEST (1 << 20)

/* One bit for each observable, and for each open detector where a state disagrees with the shot. */
typedef struct { uint64_t word[NAME_WORDS]; } NAME_slots;

/* A state, or a sum of faults. Its rank is its cost, and a heuristic for that of its open detectors. */
typedef struct { NAME_slots slots; int32_t rank; } NAME_ranked;

/* Reads one detector, and applies the faults that begin there. */
typedef struct {
    NAME_slots read, touched;
    int32_t needed, first_opening, end_opening, first_even, first_odd, end_odd, least_even;
    int32_t first_heuristic, read_heuristic, first_observable, always_opens;
} NAME_step;

/* Puts an event into its slot. -1 is no detector, or the step's own slot. */
typedef struct { int32_t detector; int16_t slot, constant; } NAME_opening;

/* What an event will cost after a step, and how much the step changed that. */
typedef struct { int32_t cost, change; } NAME_heuristic;

/* Adds results to an observable, or with -1 makes the next detection event of them. */
typedef struct { int32_t results, first_term, end_term, observable, constant; } NAME_rule;
typedef struct { uint64_t mask; int32_t back; } NAME_term;

/* Entries that run count more times, each time for bits that lie later by shift. */
typedef struct { int32_t first, end, count, shift; } NAME_loop;
typedef struct { int32_t index, loop, turn, shift; } NAME_cursor;

/* Where a list of states stands. Used holds every slot that any has, and base turns a rank into a residual. */
typedef struct {
    NAME_cursor cursor;
    int32_t steps, count, best;
    int64_t base;
    NAME_slots used;
} NAME_list;

/* A moment to go back to, with the gap for the steps after it. Risk is the odds that a dropped state would have won. */
typedef struct {
    NAME_list list;
    int64_t first_state, residual, work;
    double risk;
    int32_t gap;
} NAME_checkpoint;

typedef struct NAME_workspace {
    double confidence;
    bool is_capped;

    NAME_list list;
    NAME_ranked states[NAME_CAPACITY];
    int32_t gap;
    int64_t work;

    /* The latest checkpoints, by their numbers. Their states lie in a ring. */
    NAME_checkpoint checkpoints[NAME_CHECKPOINTS];
    int32_t oldest, latest, furthest, dead_ends, steps_at_dead_end;
    NAME_ranked pool[2 * NAME_CAPACITY];
    int64_t pool_end;

    NAME_ranked extended[NAME_CAPACITY];

    /* A hash table of positions in the list, counted from first. Raising that empties it. */
    int32_t places[2 * NAME_CAPACITY], first, placed;
    bool is_placed;

    const uint8_t *sweep;
    NAME_cursor rule;
    int32_t event_count;
    uint8_t events[NAME_EVENT_RING / 8];
    uint64_t measured, flips;
} NAME_workspace;

/* TABLES */

static inline int NAME_lowest(uint64_t word) {
#ifdef __GNUC__
    return __builtin_ctzll(word);
#else
    int position = 0;
    for (; (word & 1u) == 0; word >>= 1) position++;
    return position;
#endif
}

static inline NAME_slots NAME_xor(NAME_slots a, NAME_slots b) {
    for (int i = 0; i < NAME_WORDS; i++) a.word[i] ^= b.word[i];
    return a;
}

static inline NAME_slots NAME_and(NAME_slots a, NAME_slots b) {
    for (int i = 0; i < NAME_WORDS; i++) a.word[i] &= b.word[i];
    return a;
}

static inline NAME_slots NAME_or(NAME_slots a, NAME_slots b) {
    for (int i = 0; i < NAME_WORDS; i++) a.word[i] |= b.word[i];
    return a;
}

static inline bool NAME_any(NAME_slots a) {
    uint64_t any = 0;
    for (int i = 0; i < NAME_WORDS; i++) any |= a.word[i];
    return any != 0;
}

static inline void NAME_flip(NAME_slots *a, int slot) {
    a->word[slot / 64] ^= (uint64_t)1 << (slot % 64);
}

/* Removes the lowest slot and returns it, or -1 if there is none. */
static inline int NAME_take(NAME_slots *a) {
    for (int i = 0; i < NAME_WORDS; i++) {
        if (a->word[i] != 0) {
            int slot = 64 * i + NAME_lowest(a->word[i]);
            a->word[i] &= a->word[i] - 1;
            return slot;
        }
    }
    return -1;
}

static inline NAME_heuristic NAME_total(NAME_slots slots, const NAME_step *step) {
    NAME_heuristic total = {0, 0};
    for (int slot; (slot = NAME_take(&slots)) >= 0;) {
        total.cost += NAME_heuristics[step->first_heuristic + slot].cost;
        total.change += NAME_heuristics[step->first_heuristic + slot].change;
    }
    return total;
}

/* True if that took the cursor back to the start of a loop. The table's last entry ends none. */
static inline bool NAME_move_on(NAME_cursor *cursor, const NAME_loop *loops) {
    const NAME_loop *loop = &loops[cursor->loop];
    if (++cursor->index != loop->end) return false;
    if (cursor->turn++ < loop->count) {
        cursor->index = loop->first;
        cursor->shift += loop->shift;
        return true;
    }
    cursor->loop++;
    cursor->turn = 0;
    return false;
}

static inline int NAME_bit(const uint8_t *bits, int32_t index) {
    return (bits[index / 8] >> (index % 8)) & 1;
}

/* Turns results into observables, and into events until there are so many. */
static inline void NAME_read_out(NAME_workspace *w, const uint8_t *bits, int32_t events) {
    while (w->rule.index < NAME_RULES_COUNT && w->event_count < events) {
        const NAME_rule *rule = &NAME_rules[w->rule.index];
        int parity = rule->constant;
        for (int32_t i = rule->first_term; i < rule->end_term; i++) {
            int32_t first = rule->results + w->rule.shift - NAME_terms[i].back;
            for (uint64_t rest = NAME_terms[i].mask; rest != 0; rest &= rest - 1) {
                parity ^= NAME_bit(bits, first + NAME_lowest(rest));
            }
        }
        if (NAME_SWEEP_BITS > 0 && w->sweep) {
            const int32_t *first = &NAME_first_sweeps[w->rule.index];
            for (int32_t i = first[0]; i < first[1]; i++) parity ^= NAME_bit(w->sweep, NAME_sweeps[i]);
        }
        if (rule->observable >= 0) {
            w->measured ^= (uint64_t)parity << rule->observable;
        } else {
            int32_t at = w->event_count++ % NAME_EVENT_RING;
            w->events[at / 8] ^= (uint8_t)((parity ^ NAME_bit(w->events, at)) << (at % 8));
        }
        NAME_move_on(&w->rule, NAME_rule_loops);
    }
}

static inline int32_t *NAME_place_of(NAME_workspace *w, NAME_slots slots) {
    uint64_t hash = 0;
    for (int i = 0; i < NAME_WORDS; i++) hash = ((hash >> 32) + hash + slots.word[i]) * 0x9E3779B97F4A7C15u;
    for (hash >>= 48;; hash++) {
        int32_t *place = &w->places[hash % (2 * NAME_CAPACITY)];
        if (*place < w->first || !NAME_any(NAME_xor(w->states[*place - w->first].slots, slots))) return place;
    }
}

static inline void NAME_place_all(NAME_workspace *w) {
    w->first += w->placed + 1;
    if (w->first > INT32_MAX / 2) {
        memset(w->places, 0, sizeof w->places);
        w->first = 1;
    }
    for (w->placed = 0; w->placed < w->list.count; w->placed++) {
        *NAME_place_of(w, w->states[w->placed].slots) = w->first + w->placed;
    }
    w->is_placed = true;
}

/* Narrows the gap, for the rest of the step, until it holds at most half of a full list. */
static inline void NAME_drop_half(NAME_workspace *w) {
    NAME_list *list = &w->list;
    while (w->gap > 0) {
        int32_t within = 0;
        for (int32_t i = 0; i < list->count; i++) within += w->states[i].rank - list->best <= w->gap;
        if (within <= NAME_CAPACITY / 2) break;
        w->gap = w->gap > NAME_NAT ? w->gap - NAME_NAT : 0;
        w->is_capped = true;
    }
    int32_t kept = 0;
    for (int32_t i = 0; i < list->count && kept < NAME_CAPACITY / 2; i++) {
        if (w->states[i].rank - list->best <= w->gap) w->states[kept++] = w->states[i];
    }
    list->count = kept;
    w->is_placed = false;
}

/* Equal states are merged, by adding their probabilities. */
static inline void NAME_add(NAME_workspace *w, NAME_ranked state) {
    NAME_list *list = &w->list;
    if (list->count == NAME_CAPACITY) NAME_drop_half(w);
    if (!w->is_placed) NAME_place_all(w);
    int32_t *place = NAME_place_of(w, state.slots);
    if (*place < w->first) {
        *place = w->first + w->placed++;
        w->states[list->count++] = state;
    } else {
        int32_t *known = &w->states[*place - w->first].rank;
        int32_t least = *known < state.rank ? *known : state.rank;
        int32_t difference = *known + state.rank - 2 * least;
        *known = state.rank = least - (difference < NAME_MERGE_GAINS_COUNT ? NAME_merge_gains[difference] : 0);
    }
    if (state.rank < list->best) list->best = state.rank;
    list->used = NAME_or(list->used, state.slots);
}

/* Where a sum meets the state, the two cancel, and the heuristic that both ranks hold is saved twice. */
static inline void NAME_extend(NAME_workspace *w, const NAME_step *step, NAME_ranked state, bool is_odd) {
    NAME_slots touched = NAME_and(state.slots, step->touched);
    int32_t most_saved = 2 * NAME_total(touched, step).cost;
    int32_t end = is_odd ? step->end_odd : step->first_odd;
    for (int32_t i = is_odd ? step->first_odd : step->first_even; i < end; i++) {
        NAME_ranked next = {NAME_xor(state.slots, NAME_sums[i].slots), state.rank + NAME_sums[i].rank};
        if (next.rank - most_saved > w->list.best + w->gap) break;
        next.rank -= 2 * NAME_total(NAME_and(NAME_sums[i].slots, touched), step).cost;
        if (next.rank <= w->list.best + w->gap) NAME_add(w, next);
    }
}

/* Leaves the states that agree with the shot at the step's detector. */
static inline void NAME_run_step(NAME_workspace *w, const NAME_step *step, const uint8_t *events, int32_t gap) {
    NAME_list *list = &w->list;
    NAME_slots opened = {{0}}, used = {{0}};
    bool own_event = false;
    for (int32_t i = step->first_opening; i < step->end_opening; i++) {
        const NAME_opening *opening = &NAME_openings[i];
        int32_t detector = opening->detector + list->cursor.shift;
        int event = opening->detector >= 0 && NAME_bit(events, NAME_TAKES_RESULTS ? detector % NAME_EVENT_RING : detector);
        if (event == opening->constant) continue;
        list->base -= NAME_expected_costs[i];
        if (opening->slot < 0) own_event = true;
        else NAME_flip(&opened, opening->slot);
    }
    bool is_quiet = !own_event && !NAME_any(opened) && !step->always_opens && step->least_even > gap;
    if (is_quiet && !NAME_any(NAME_and(list->used, NAME_or(step->touched, step->read)))) return;

    w->work += list->count;
    list->base += list->best;
    int32_t best = NAME_NO_BEST, passed = 0, extending = 0;
    for (int32_t i = 0; i < list->count; i++) {
        NAME_ranked state = w->states[i];
        NAME_slots read = NAME_and(state.slots, step->read);
        state.slots = NAME_xor(NAME_xor(state.slots, read), opened);
        used = NAME_or(used, state.slots);
        if (state.rank - list->best > gap) continue;

        NAME_heuristic total = NAME_total(NAME_and(state.slots, step->touched), step);
        bool is_odd = NAME_any(read) != own_event;
        state.rank += total.change - list->best - (NAME_any(read) ? step->read_heuristic : 0);
        if (is_odd || step->least_even - 2 * total.cost <= gap) {
            w->extended[extending].slots = state.slots;
            w->extended[extending++].rank = 2 * state.rank + is_odd;
        }
        if (!is_odd && state.rank < NAME_NO_BEST) {
            w->states[passed++] = state;
            if (state.rank < best) best = state.rank;
        }
    }
    list->count = passed;
    list->best = best;
    list->used = used;
    w->gap = gap;
    w->is_placed = false;
    for (int32_t i = 0; i < extending; i++) {
        NAME_ranked state = w->extended[i];
        bool is_odd = state.rank % 2 != 0;
        state.rank = (state.rank - is_odd) / 2;
        NAME_extend(w, step, state, is_odd);
    }
}

static inline NAME_checkpoint *NAME_checkpoint_at(NAME_workspace *w, int32_t number) {
    return &w->checkpoints[number % NAME_CHECKPOINTS];
}

static inline int64_t NAME_greater(int64_t a, int64_t b) {
    return a > b ? a : b;
}

/* A checkpoint that the sum meets again keeps its gap. A long list pushes the oldest ones out. */
static inline void NAME_save(NAME_workspace *w, int64_t residual, double risk) {
    NAME_checkpoint *point = NAME_checkpoint_at(w, ++w->latest);
    if (w->latest > w->furthest) {
        w->furthest = w->latest;
        point->gap = NAME_GAP;
    }
    point->list = w->list;
    point->first_state = w->pool_end;
    point->residual = residual;
    point->work = w->work;
    point->risk = risk;
    for (int32_t i = 0; i < w->list.count; i++) w->pool[w->pool_end++ % (2 * NAME_CAPACITY)] = w->states[i];
    while (w->latest - w->oldest >= NAME_CHECKPOINTS ||
           w->pool_end - NAME_checkpoint_at(w, w->oldest)->first_state > 2 * NAME_CAPACITY) {
        w->oldest++;
    }
}

/* Goes back to a checkpoint, and raises the gaps from there up to another one. */
static inline void NAME_go_back(NAME_workspace *w, int32_t first, int32_t end, int32_t gap) {
    w->latest = first > w->oldest ? first : w->oldest;
    for (int32_t number = w->latest; number < end; number++) {
        if (NAME_checkpoint_at(w, number)->gap < gap) NAME_checkpoint_at(w, number)->gap = gap;
    }
    NAME_checkpoint *point = NAME_checkpoint_at(w, w->latest);
    point->work = w->work;
    w->list = point->list;
    w->pool_end = point->first_state;
    for (int32_t i = 0; i < w->list.count; i++) w->states[i] = w->pool[w->pool_end++ % (2 * NAME_CAPACITY)];
}

/* Widens the gaps to what the rise needs and 1 nat more, but by 2 to 6 nats, and begins two checkpoints earlier. */
static inline void NAME_widen(NAME_workspace *w, int32_t first, int64_t residual) {
    int64_t needed = 0;
    for (int32_t number = first; number <= w->latest; number++) {
        NAME_checkpoint *point = NAME_checkpoint_at(w, number);
        needed = NAME_greater(needed, residual - point->residual + NAME_MARGIN);
        int64_t widening = NAME_greater(needed + NAME_NAT - point->gap, 2 * NAME_NAT);
        if (needed > point->gap) point->gap += widening < 6 * NAME_NAT ? (int32_t)widening : 6 * NAME_NAT;
    }
    NAME_go_back(w, first - 2, first, NAME_checkpoint_at(w, first)->gap);
}

/*
 * A residual is a cost, less the expected cost of the events that it explains. A dropped state can win only if the least residual
 * rises by about the gap. Then this goes back for a second look, and returns true. Else it adds to the risk.
 */
static inline bool NAME_looks_again(NAME_workspace *w, int64_t residual, double *risk) {
    int32_t first = (int32_t)NAME_greater(w->oldest, w->latest - NAME_WINDOW + 1);
    bool is_affordable = w->work - NAME_checkpoint_at(w, first)->work <= NAME_MOST_WORK;
    int64_t least_safety = INT64_MAX;
    for (int32_t number = first; number <= w->latest; number++) {
        const NAME_checkpoint *point = NAME_checkpoint_at(w, number);
        int64_t safety = point->gap - (residual - point->residual);
        if (safety < NAME_MARGIN && is_affordable && point->gap < 1000 * NAME_NAT) {
            NAME_widen(w, number, residual);
            return true;
        }
        if (safety < least_safety) least_safety = safety;
    }
    int64_t halvings = NAME_greater(0, least_safety + NAME_EVENT_COST + 5 * NAME_NAT / 2) / 177;
    *risk += 1 / (double)((int64_t)1 << (halvings < 62 ? halvings : 62));
    return false;
}

/* No state has survived. The tries add 4, 8, 16 nats and so on to the first gap. False if it gives up. */
static inline bool NAME_leave_dead_end(NAME_workspace *w) {
    w->dead_ends = NAME_checkpoint_at(w, w->latest)->list.steps > w->steps_at_dead_end ? 1 : w->dead_ends + 1;
    if (w->list.steps > w->steps_at_dead_end) w->steps_at_dead_end = w->list.steps;
    if (w->dead_ends > (w->is_capped ? 3 : 5)) return false;
    int32_t gap = NAME_GAP + (2 << w->dead_ends) * NAME_NAT;
    NAME_go_back(w, w->dead_ends == 1 ? w->latest - NAME_WINDOW : 0, w->latest + 1, gap);
    return true;
}

static inline void NAME_reach_checkpoint(NAME_workspace *w, const int16_t *offsets) {
    const NAME_checkpoint *latest = NAME_checkpoint_at(w, w->latest);
    int64_t residual = latest->residual;
    double risk = latest->risk;
    if (w->work != latest->work) {
        residual = INT64_MAX;
        for (int32_t i = 0; i < w->list.count; i++) {
            NAME_slots rest = w->states[i].slots;
            int64_t own = w->list.base + w->states[i].rank;
            for (int slot; (slot = NAME_take(&rest)) >= 0;) own += offsets[slot];
            if (own < residual) residual = own;
        }
        if (NAME_looks_again(w, residual, &risk)) return;
    }
    NAME_save(w, residual, risk);
}

/* Parts of the model that share nothing are decoded one after another. */
static inline void NAME_begin_part(NAME_workspace *w) {
    NAME_ranked nothing = {{{0}}, 0};
    w->states[0] = nothing;
    w->list.used = nothing.slots;
    w->list.count = 1;
    w->list.best = w->oldest = w->dead_ends = w->steps_at_dead_end = 0;
    w->list.base = w->pool_end = 0;
    w->latest = w->furthest = -1;
    NAME_save(w, 0, 0);
}

/* Every detector of the part has been read, so each state is one value of its observables. */
static inline void NAME_reach_end_of_part(NAME_workspace *w, const NAME_step *step) {
    const NAME_checkpoint *latest = NAME_checkpoint_at(w, w->latest);
    double risk = latest->risk, total = 0;
    if (w->work != latest->work && NAME_looks_again(w, w->list.base + w->list.best, &risk)) return;

    NAME_ranked best = w->states[0];
    for (int32_t i = 1; i < w->list.count; i++) {
        if (w->states[i].rank < best.rank) best = w->states[i];
    }
    for (int32_t i = 0; i < w->list.count; i++) {
        int32_t cost = w->states[i].rank - best.rank;
        double probability = cost <= latest->gap ? 1 : 0;
        for (double factor = 0.9961013694701175; cost > 0; cost /= 2, factor *= factor) {
            if (cost % 2 != 0) probability *= factor;
        }
        total += probability;
    }

    /* States that were dropped can make the answer a toss-up, but no worse. */
    if (total < 2) total = total + risk < 2 ? total + risk : 2;
    w->confidence /= total;
    for (int slot; (slot = NAME_take(&best.slots)) >= 0;) {
        w->flips ^= (uint64_t)1 << NAME_observables[step->first_observable + slot];
    }
    NAME_begin_part(w);
}

/* When a loop starts again, the open detectors take the slots of those that were open a turn earlier. */
static inline void NAME_rename(NAME_workspace *w) {
    NAME_list *list = &w->list;
    memset(&list->used, 0, sizeof list->used);
    for (int32_t i = 0; i < list->count; i++) {
        NAME_slots renamed = {{0}};
        for (int slot; (slot = NAME_take(&w->states[i].slots)) >= 0;) {
            NAME_flip(&renamed, NAME_new_slots[list->cursor.loop * NAME_WIDTH + slot]);
        }
        w->states[i].slots = renamed;
        list->used = NAME_or(list->used, renamed);
    }
}

static inline uint64_t NAME_decode_swept(NAME_workspace *w, const uint8_t *bits, const uint8_t *sweep) {
    NAME_list *list = &w->list;
    NAME_cursor start = {0, 0, 0, 0};
    w->sweep = sweep;
    list->cursor = w->rule = start;
    list->steps = w->event_count = 0;
    w->measured = w->flips = 0;
    w->confidence = 1;
    w->is_capped = false;
    NAME_begin_part(w);
    while (list->cursor.index < NAME_STEPS_COUNT) {
        const NAME_step *step = &NAME_steps[list->cursor.index];
        const NAME_checkpoint *latest = NAME_checkpoint_at(w, w->latest);
        int32_t first_offset = NAME_first_offsets[list->cursor.index];
        if (list->steps >= latest->list.steps + NAME_STRIDE && first_offset >= 0) {
            NAME_reach_checkpoint(w, &NAME_offsets[first_offset]);
            continue;
        }
        NAME_read_out(w, bits, step->needed + list->cursor.shift);
        NAME_run_step(w, step, NAME_TAKES_RESULTS ? w->events : bits, latest->gap);
        if (list->count > 0) {
            list->steps++;
            if (NAME_move_on(&list->cursor, NAME_loops)) NAME_rename(w);
            if (step->first_observable >= 0) NAME_reach_end_of_part(w, step);
        } else if (!NAME_leave_dead_end(w)) {
            w->confidence = 0;
            w->flips = 0;
            break;
        }
    }
    NAME_read_out(w, bits, INT32_MAX);
    return w->flips ^ w->measured;
}

static inline uint64_t NAME_decode(NAME_workspace *w, const uint8_t *bits) {
    return NAME_decode_swept(w, bits, NULL);
}
