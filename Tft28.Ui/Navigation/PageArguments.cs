using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.DependencyInjection;

namespace Tft28.Ui;

/// <summary>
/// Builds a page from arguments and services, and says what is wrong if they do not fit its constructor.
/// </summary>
internal static class PageArguments
{
    /// <summary>Arguments are matched to parameters by their types, and null has none.</summary>
    public static void Check(Type page, object?[]? arguments)
    {
        var index = arguments is null ? 0 : Array.IndexOf(arguments, null);
        if (index >= 0)
        {
            throw new ArgumentException(
                $"Cannot open {page.Name}: argument {index + 1} is null, and arguments are matched by their types. "
                    + $"Leave it out and give the parameter a default, or build the page yourself: "
                    + $"Push(new {page.Name}(…))."
            );
        }
    }

    public static TPage Create<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] TPage>(
        IServiceProvider services,
        object[] arguments
    )
    {
        try
        {
            return ActivatorUtilities.CreateInstance<TPage>(services, arguments);
        }
        catch (InvalidOperationException error) when (IsAboutConstructorOf<TPage>(error))
        {
            var page = typeof(TPage).Name;
            var given =
                arguments.Length == 0
                    ? "no arguments"
                    : string.Join(", ", arguments.Select(each => each.GetType().Name));
            throw new InvalidOperationException(
                $"Cannot open {page} with {given}. Each argument needs a parameter of its own type "
                    + "in a public constructor "
                    + $"(5 is no double), and each other parameter a registered service or a default. {error.Message}",
                error
            );
        }
    }

    /// <summary>What a constructor itself throws is passed on as it is.</summary>
    private static bool IsAboutConstructorOf<TPage>(InvalidOperationException error) =>
        error.InnerException is null && error.Message.Contains($"'{typeof(TPage)}'", StringComparison.Ordinal);
}
