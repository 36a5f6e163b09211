namespace FastTiling;

/// <summary>A point of the specimen and its weight in the certificate of a lower bound.</summary>
/// <param name="X">The horizontal coordinate, as in the input.</param>
/// <param name="Y">The vertical coordinate.</param>
/// <param name="Weight">
/// A positive weight. If no tile can hold more than M of a total T, at least T / M tiles are needed.
/// </param>
public readonly record struct WeightedPoint(double X, double Y, long Weight);
