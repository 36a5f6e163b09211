namespace FastTiling.IO.Images.Decoding;

/// <summary>The number type of one decoded sample.</summary>
internal enum SampleType
{
    Byte,
    SByte,
    UInt16,
    Int16,
    UInt32,
    Int32,
    UInt64,
    Int64,
    Half,
    Single,
    Double,
}
