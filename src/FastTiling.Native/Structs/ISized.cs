namespace FastTiling.Native;

/// <summary>A struct of fasttiling.h whose first field is its size.</summary>
internal interface ISized
{
    /// <summary>Its size in the first release, the least that a caller can have compiled with.</summary>
    static abstract int FirstSize { get; }
}
