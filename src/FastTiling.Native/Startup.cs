using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace FastTiling.Native;

/// <summary>What the library does once, as the runtime starts.</summary>
internal static class Startup
{
    /// <summary>On Windows the clock allocates on first use, which must not be in a reserved solve.</summary>
    [ModuleInitializer]
    [SuppressMessage("Usage", "CA2255", Justification = "The host is native, so this assembly is the application.")]
    public static void StartClock() => RuntimeHelpers.RunClassConstructor(typeof(Stopwatch).TypeHandle);
}
