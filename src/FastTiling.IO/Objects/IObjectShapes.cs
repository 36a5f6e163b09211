namespace FastTiling.IO.Objects;

/// <summary>The geometry of objects of one kind.</summary>
internal interface IObjectShapes
{
    int Count { get; }

    Specimen AsSpecimen();

    /// <summary>The middle of an object's box.</summary>
    Position Middle(int index);

    IObjectShapes Only(int[] indices);

    /// <summary>The polygons with which a plot draws the objects.</summary>
    PolygonSet ToPolygons();
}
