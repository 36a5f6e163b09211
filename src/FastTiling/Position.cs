namespace FastTiling;

/// <summary>A place in the plane, such as the centre of a tile.</summary>
/// <param name="X">The horizontal coordinate.</param>
/// <param name="Y">The vertical coordinate. In a mask it points down.</param>
public readonly record struct Position(double X, double Y);
