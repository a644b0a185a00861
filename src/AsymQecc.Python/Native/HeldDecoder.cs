namespace AsymQecc.Python;

/// <summary>A decoder for one kind of shot, with the sizes of those in bytes.</summary>
/// <param name="Decoder">It takes the sizes on trust.</param>
/// <param name="Model">Null for a code's syndromes.</param>
/// <param name="AreResults">False for detection events.</param>
/// <param name="ShotBytes">Of one shot.</param>
/// <param name="AnswerBytes">Of its answer.</param>
internal sealed record HeldDecoder(
    IBatchDecoder Decoder,
    FoldedModel? Model,
    bool AreResults,
    int ShotBytes,
    int AnswerBytes
)
{
    public static HeldDecoder Of(IBatchDecoder decoder, FoldedModel model, bool areResults) =>
        new(
            decoder,
            model,
            areResults,
            Bits.BytesFor(areResults ? model.ShotBits : model.Detectors),
            Bits.BytesFor(model.Observables)
        );

    public int SweepBytes => Bits.BytesFor(Model?.SweepBits ?? 0);

    /// <summary>The two sums say how sure they are of each shot.</summary>
    public bool HasVerdicts => Decoder is ShotDecoder;
}
