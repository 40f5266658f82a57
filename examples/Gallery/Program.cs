using Gallery;
using Microsoft.Extensions.Hosting;
using Tft28.Ui.Hosting;

var builder = Host.CreateApplicationBuilder(args);
builder.Services.AddTft28Ui().UseHomePage<HomePage>().ScaleToPanel().AddSimulator();
await builder.Build().RunAsync();
