namespace FastTiling.Native;

/// <summary><c>ft_status</c>. The C front alone returns 7 and 8.</summary>
internal enum Status
{
    Ok = 0,
    NullPointer = 1,
    InvalidHandle = 2,
    InvalidArgument = 3,
    BufferTooSmall = 4,
    Busy = 5,
    OutOfMemory = 6,
    Internal = 9,
}

/// <summary>A refusal that has a status of its own.</summary>
internal sealed class StatusException(Status status, string message) : Exception(message)
{
    public Status Status { get; } = status;
}
