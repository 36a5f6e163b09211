namespace FastTiling.IO;

/// <summary>A specimen that owns its memory: a <see cref="PointSet"/> or a <see cref="MaskImage"/>.</summary>
public abstract class SpecimenData
{
    private protected SpecimenData()
    {
    }

    /// <summary>The view that the solver and the verifier take. Nothing is copied.</summary>
    public abstract Specimen AsSpecimen();
}
