namespace FastTiling;

/// <summary>Some of the specimen lies where no tile within <see cref="TilingOptions.Limits"/> reaches.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage(
    "Design", "CA1032", Justification = "It means nothing without its place.")]
public sealed class OutOfReachException : ArgumentException
{
    internal OutOfReachException(Position inInput, Position onStage)
        : base(FormattableString.Invariant(
            $"The specimen at ({inInput.X}, {inInput.Y}), which is ({onStage.X}, {onStage.Y}) on the stage, ")
            + "is out of reach of every tile within the travel limits.")
    {
        InInput = inInput;
        OnStage = onStage;
    }

    /// <summary>One such place, in input coordinates.</summary>
    public Position InInput { get; }

    /// <summary>The same place on the stage.</summary>
    public Position OnStage { get; }
}
