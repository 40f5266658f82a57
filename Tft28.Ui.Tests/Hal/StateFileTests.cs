namespace Tft28.Ui.Tests;

public sealed class StateFileTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void What_is_written_comes_back_as_numbered_lines_of_words()
    {
        var file = new StateFile("kiln.txt", _folder["not-there-yet"]);
        Assert.Null(file.ReadLines());
        Assert.Null(file.SetAside());

        file.Write("kiln 1\n\n# note\ntarget\t950 # glaze\n");

        Assert.Equal(["1 kiln|1", "4 target|950"], file.ReadLines().Select(line => $"{line.Number} {string.Join('|', line.Words)}"));
    }

    [Fact]
    public void A_file_that_is_too_large_is_neither_read_nor_written_but_can_be_set_aside()
    {
        var (file, text) = (new StateFile("kiln.txt", _folder.Path), new string('x', StateFile.MaxLength + 1));
        File.WriteAllText(file.Path, text);

        Assert.Contains("64 KB", Assert.Throws<IOException>(file.ReadLines).Message);
        Assert.Throws<ArgumentException>(() => file.Write(text));
        Assert.Equal(_folder["kiln.txt.kept-1"], file.SetAside());
        Assert.Equal(["kiln.txt.kept-1"], _folder.Files);
    }

    [Theory]
    [InlineData("")]
    [InlineData("..")]
    [InlineData("other/kiln.txt")]
    public void A_name_has_no_folder(string name) => Assert.Throws<ArgumentException>(() => new StateFile(name, _folder.Path));
}
