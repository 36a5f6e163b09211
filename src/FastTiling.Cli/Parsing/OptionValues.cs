using System.CommandLine;

namespace FastTiling.Cli;

/// <summary>The parser gives an option the next word as its value, even if that is another option.</summary>
internal static class OptionValues
{
    private static readonly char[] ValueSeparators = ['=', ':'];

    /// <summary>Refuses an option that stands where a value should.</summary>
    public static void RefuseOptions(string[] arguments, Option[] options)
    {
        string[] words = [.. arguments.TakeWhile(word => word != "--")];
        foreach ((string word, string next) in words.Zip(words.Skip(1)))
        {
            // "--name=", as an empty shell variable leaves it, takes the next word too.
            string name = word is [.., '=' or ':'] ? word[..^1] : word;
            bool needsValue = Named(name, options) is { Arity.MaximumNumberOfValues: > 0 } and not Option<bool>;
            if (needsValue && IsOption(next, options))
            {
                throw new UsageException(
                    $"{name} needs a value, but the option {next} follows it. If that is the value, "
                    + $"write {name}={next}.");
            }
        }
    }

    // Two dashes and a letter count even if the command has no such option: it is mistyped, or another command's.
    private static bool IsOption(string word, Option[] options) => word switch
    {
        ['-', '-', var letter, ..] => char.IsAsciiLetter(letter),
        ['-', ..] => Named(word.Split(ValueSeparators)[0], options) is not null,
        _ => false,
    };

    private static Option? Named(string name, Option[] options) =>
        Array.Find(options, option => option.Name == name || option.Aliases.Contains(name));
}
