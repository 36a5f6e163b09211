using FsCheck.Xunit;

namespace FastTiling.Tests.Support;

/// <summary>A property over <see cref="Problems"/> that sees the same cases on every run.</summary>
[AttributeUsage(AttributeTargets.Method)]
public class SeededPropertyAttribute : PropertyAttribute
{
    public SeededPropertyAttribute()
    {
        Replay = "(2002,651)";
        Arbitrary = [typeof(Problems)];
        QuietOnSuccess = true;
    }
}
