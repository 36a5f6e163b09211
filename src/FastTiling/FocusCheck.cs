namespace FastTiling;

/// <summary>How one measurement of focus agrees with the others. It is used whatever this says.</summary>
/// <param name="Residual">
/// Its z less the z that the others alone give its place. NaN if they cannot tell, as for one of three corners.
/// </param>
/// <param name="IsOutlier">Whether it disagrees with its neighbours far more than the rest do.</param>
/// <param name="IsOutOfRange">Whether its z lies outside the allowed range.</param>
public readonly record struct FocusCheck(double Residual, bool IsOutlier, bool IsOutOfRange);
