// Draws many kinds of screen and prints a checksum of each, so that two builds or two processors can be compared.
// With a folder as its argument it saves the pictures too. What depends on the machine goes to standard error.
using Probe;
using SkiaSharp;
using Tft28.Ui;

var report = new Report(args.FirstOrDefault());
GalleryWalk.Run(report);
KioskWalk.Run(report);
LanguageWalk.Run(report);
PictureWalk.Run(report);

try
{
    Font.Load("missing.ttf");
}
catch (FileNotFoundException error)
{
    Console.WriteLine(error.Message);
}

// Where Skia finds none, it lists one family with no name.
Console.Error.WriteLine($"system fonts: {SKFontManager.Default.FontFamilies.Count(name => name.Length > 0)}");
