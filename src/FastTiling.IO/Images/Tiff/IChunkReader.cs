namespace FastTiling.IO.Images.Tiff;

/// <summary>
/// Decompresses a strip or tile row by row. Its rows are as the writer had them before it compressed.
/// </summary>
internal interface IChunkReader : IDisposable
{
    void Start(int chunk);

    void ReadRow(byte[] row);
}
