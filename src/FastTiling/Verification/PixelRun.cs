namespace FastTiling.Verification;

/// <summary>Pixels First to Last of a row. A stencil is a list of runs, counted from the pixel it lies on.</summary>
internal readonly record struct PixelRun(long Row, long First, long Last);
