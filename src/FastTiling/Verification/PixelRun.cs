namespace FastTiling.Verification;

/// <summary>The pixels First to Last of one row. A stencil is a list of runs, counted from the pixel it lies on.</summary>
internal readonly record struct PixelRun(long Row, long First, long Last);
