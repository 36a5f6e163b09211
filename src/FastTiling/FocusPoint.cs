namespace FastTiling;

/// <summary>A place on the stage and the height at which it is in focus, all in one unit.</summary>
/// <param name="X">The stage's x.</param>
/// <param name="Y">The stage's y.</param>
/// <param name="Z">The measured height.</param>
public readonly record struct FocusPoint(double X, double Y, double Z);
