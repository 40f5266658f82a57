namespace Tft28.Ui.Storage;

/// <summary>One of the <see cref="Recipes{T}"/>, at one moment.</summary>
/// <typeparam name="T">The type of its value.</typeparam>
/// <param name="Name">What the user calls it.</param>
/// <param name="Value">What it holds.</param>
public sealed record Recipe<T>(string Name, T Value)
    where T : class
{
    /// <summary>The name, which is what a list or a chooser shows.</summary>
    public override string ToString() => Name;
}

/// <summary>What an import does with a recipe whose name another one on the device has.</summary>
public enum RecipeClash
{
    /// <summary>Adds it under a free name, such as <c>Bread (2)</c>.</summary>
    KeepBoth,

    /// <summary>Replaces the one on the device, whose secrets stay.</summary>
    Replace,
}
