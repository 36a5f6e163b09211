using System.CommandLine;
using System.CommandLine.Invocation;

namespace FastTiling.Cli;

/// <summary><c>--version</c>. It names the vector width, which explains most differences in speed.</summary>
internal sealed class VersionAction : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        string vectors = Tiling.VectorBits > 0 ? $"{Tiling.VectorBits}-bit vectors" : "no vectors";
        parseResult.InvocationConfiguration.Output.WriteLine(
            $"fasttiling {typeof(Tiling).Assembly.GetName().Version?.ToString(3)} ({vectors})");
        return ExitCode.Done;
    }
}
