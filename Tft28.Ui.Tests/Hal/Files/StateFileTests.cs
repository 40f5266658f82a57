using System.Text;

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

        Assert.Equal(
            ["1 kiln|1", "4 target|950"],
            file.ReadLines().Select(line => $"{line.Number} {string.Join('|', line.Words)}")
        );
    }

    [Theory]
    [InlineData("psk pa#ss  word")]
    [InlineData("")]
    [InlineData("  a\r\nb\r\r\n\n\t\u001A")]
    [InlineData("\uFEFFmarked")]
    [InlineData("a\0b\0")]
    [InlineData("José 温度 🔥")]
    public void Text_comes_back_as_it_was_written(string text)
    {
        var file = new StateFile("wifi.txt", _folder["not-there-yet"]);
        Assert.Null(file.ReadText());

        file.Write(text);

        Assert.Equal(text, file.ReadText());
    }

    [Fact]
    public void Plain_UTF8_of_the_largest_size_opens_whole()
    {
        var text = "é # ".PadRight(StateFile.MaxLength - 1, 'x');
        _folder.Write("wifi.txt", Encoding.UTF8.GetBytes(text));

        Assert.Equal(text, new StateFile("wifi.txt", _folder.Path).ReadText());
    }

    [Fact]
    public void An_editors_byte_order_mark_is_no_part_of_the_text()
    {
        var file = new StateFile("wifi.txt", _folder.Path);

        Assert.All([Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode], encoding =>
        {
            File.WriteAllText(file.Path, "José", encoding);
            Assert.Equal("José", file.ReadText());
        });
    }

    [Fact]
    public void A_letter_is_never_replaced_silently()
    {
        var file = new StateFile("wifi.txt", _folder.Path);
        File.WriteAllText(file.Path, "José", Encoding.Latin1);

        Assert.Contains("wifi.txt is not UTF-8", Assert.Throws<IOException>(file.ReadText).Message);
        Assert.ThrowsAny<ArgumentException>(() => file.Write("🔥"[..1]));
    }

    [Fact]
    public void A_file_that_is_too_large_is_neither_read_nor_written_but_can_be_set_aside()
    {
        var file = new StateFile("kiln.txt", _folder.Path);
        var text = new string('x', StateFile.MaxLength + 1);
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
    public void A_name_has_no_folder(string name) =>
        Assert.Throws<ArgumentException>(() => new StateFile(name, _folder.Path));
}
