using Microsoft.Extensions.Hosting;
using Oven;
using Tft28.Ui.Hosting;

var builder = Host.CreateApplicationBuilder(args);
builder.Services.AddOven(builder.Configuration).AddSimulator().AddChamberButtons();
await builder.Build().RunAsync();
