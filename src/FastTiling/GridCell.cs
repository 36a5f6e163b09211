namespace FastTiling;

/// <summary>A tile's place in a grid, counted from 0 toward greater y and x on the stage.</summary>
/// <param name="Row">The row.</param>
/// <param name="Column">The column.</param>
public readonly record struct GridCell(int Row, int Column);
