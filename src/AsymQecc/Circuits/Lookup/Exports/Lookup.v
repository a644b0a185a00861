// A lookup decoder for shots of @DETECTORS@ detection events. Written by AsymQecc.
// On the noise that it was built for, it fails with the probability @FAILURE_RATE@.
//
// In each clock cycle in which `valid` is high, it takes one step's detection events. `count` says how many the step has;
// the other bits of `events` are ignored. In the cycle after a shot's last step, `done` is high, and bit i of `flips` is the
// predicted flip of observable i. The next shot may begin in that cycle. `reset` drops the present shot, and is needed once.
//
// The steps take these detectors, from bit 0 of `events` up:
@ORDER@
module @NAME@ (
    input wire clk,
    input wire reset,
    input wire valid,
    input wire [@EVENT_BITS@-1:0] events,
    output reg [3:0] count,
    output reg done,
    output wire [@OBSERVABLES@-1:0] flips
);
    localparam WINDOW = @WINDOW@, OBSERVABLES = @OBSERVABLES@, BELIEF_BITS = @BELIEF_BITS@;
    localparam ADDRESS_BITS = @ADDRESS_BITS@, STEP_BITS = @STEP_BITS@, TURN_BITS = @TURN_BITS@, LAST_STEP = @LAST_STEP@;

    // An entry holds the flips that it expects of the next detectors, then those of the observables, then a belief.
    reg [BELIEF_BITS+OBSERVABLES+WINDOW-1:0] entries [0:@ENTRIES@-1];
    reg [BELIEF_BITS+OBSERVABLES+WINDOW-1:0] entry;

    reg [STEP_BITS-1:0] step, back_to;
    reg [TURN_BITS-1:0] turn, repeats;
    reg [ADDRESS_BITS-1:0] first_entry;

    // They lack the share of the latest entry, since that is read from memory at the same edge.
    reg [WINDOW-1:0] earlier_carry;
    reg [OBSERVABLES-1:0] earlier_flips;

    wire is_first = step == 0;
    wire [WINDOW-1:0] carry = is_first ? {WINDOW{1'b0}} : earlier_carry ^ entry[WINDOW-1:0];
    wire [ADDRESS_BITS-1:0] belief = is_first ? {BELIEF_BITS{1'b0}} : entry[WINDOW+OBSERVABLES+:BELIEF_BITS];
    wire [ADDRESS_BITS-1:0] surprise = (events ^ carry) & ~({ADDRESS_BITS{1'b1}} << count);
    wire [ADDRESS_BITS-1:0] address = first_entry + ((belief << count) | surprise);
    assign flips = earlier_flips ^ entry[WINDOW+:OBSERVABLES];

    // After the last step of a loop, it goes back to an earlier step so many times.
    always @* begin
        case (step)
@STEPS@
            default: begin count = 0; first_entry = 0; back_to = 0; repeats = 0; end
        endcase
    end

    always @(posedge clk) if (valid) entry <= entries[address];

    always @(posedge clk) begin
        done <= valid && !reset && step == LAST_STEP;
        if (reset) begin
            step <= 0;
            turn <= 0;
        end else if (valid) begin
            earlier_carry <= carry >> count;
            earlier_flips <= is_first ? {OBSERVABLES{1'b0}} : flips;
            if (repeats != 0 && turn != repeats) begin
                step <= back_to;
                turn <= turn + 1'b1;
            end else begin
                step <= step == LAST_STEP ? {STEP_BITS{1'b0}} : step + 1'b1;
                if (repeats != 0) turn <= 0;
            end
        end
    end

@CONTENTS@
endmodule
