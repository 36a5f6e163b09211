using System.Text;

namespace FastTiling.IO.Tests;

public sealed class ForeignFileTests
{
    [Theory]
    [InlineData(0, "934E554D5059", "NumPy array")]
    [InlineData(0, "894844460D0A1A0A", "HDF5")]
    [InlineData(0, "50415231", "Parquet")]
    [InlineData(0, "D0CF11E0A1B11AE1", ".xls")]
    [InlineData(0, "5A495352415746494C45", "CZI")]
    [InlineData(0, "DACEBE0A", "ND2")]
    [InlineData(0, "70000000112200002A061100003C00", "LIF")]
    [InlineData(128, "4449434D", "DICOM")]
    [InlineData(0, "0000000C6A5020200D0A870A", "JPEG 2000")]
    [InlineData(0, "255044462D312E37", "PDF")]
    [InlineData(0, "53514C69746520666F726D6174203300", "SQLite")]
    [InlineData(0, "0000270A", "shapefile")]
    [InlineData(208, "4D415020", "MRC")]
    [InlineData(344, "6E2B3100", "NIfTI")]
    [InlineData(0, "28B52FFD", "Zstandard")]
    [InlineData(0, "425A6839", "bzip2")]
    [InlineData(0, "FD377A585A00", "xz")]
    [InlineData(0, "377ABCAF271C", "7z")]
    [InlineData(257, "7573746172", "tar")]
    public void ASignatureNamesTheFile(int offset, string signature, string kind)
    {
        byte[] content = new byte[512];
        Convert.FromHexString(signature).CopyTo(content, offset);
        Assert.Contains(kind, Reading.Refusal(content));
        Assert.Contains(kind, Reading.Refusal(Packed.Gzip(content)));
    }

    [Fact]
    public void CellposeUsersAreToldToExportMasks() => Assert.Contains(
        "Export the masks as PNG or TIFF",
        Reading.Refusal([0x93, .. "NUMPY\u0001\0v\0{'descr': '|O', 'fortran_order': False, 'shape': (), }"u8]));

    [Theory]
    [InlineData("[Content_Types].xml xl/workbook.xml", ".xlsx")]
    [InlineData("mimetype content.xml META-INF/manifest.xml", ".ods")]
    [InlineData("arr_0.npy", ".npz")]
    [InlineData("a.shp a.dbf a.shx", "shapefile")]
    public void ItsFilesNameAnArchive(string names, string kind) =>
        Assert.Contains(kind, Reading.Refusal(Packed.Zip([1], names.Split(' '))));

    [Theory]
    [InlineData("<!DOCTYPE html><html>", "web page")]
    [InlineData("<?xml version=\"1.0\"?><a>", "an XML file")]
    public void MarkupIsNamedInAnyEncoding(string text, string kind)
    {
        Assert.Contains(kind, Reading.Refusal(text));
        Assert.Contains(kind, Reading.Refusal([.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(text)]));
    }

    [Theory]
    [InlineData("PAR1")]
    [InlineData("Iout")]
    [InlineData("<id>")]
    public void AColumnsNameIsNoSignature(string name) =>
        Assert.Equal([1], Reading.Of($"{name},x,y\na,1,2\n").Points.X.ToArray());
}
