# From the unpacked archive: docker build -f deploy/Dockerfile -t ninepoint .
FROM eclipse-temurin:17-jre

# The font is for PDFs in Chinese and Korean.
RUN apt-get update \
    && apt-get install -y --no-install-recommends fonts-wqy-microhei \
    && rm -rf /var/lib/apt/lists/*

RUN useradd --system --uid 10001 --groups dialout --home-dir /var/lib/ninepoint ninepoint \
    && install -d -o ninepoint -m 0750 /var/lib/ninepoint

COPY lib /opt/ninepoint/lib
COPY recipes /opt/ninepoint/recipes
COPY stations /opt/ninepoint/stations
COPY ninepoint /opt/ninepoint/
ENV PATH="/opt/ninepoint:$PATH"

USER ninepoint
VOLUME /var/lib/ninepoint
EXPOSE 8080
ENTRYPOINT ["ninepoint"]
CMD ["serve", "--home", "/var/lib/ninepoint", "--host", "0.0.0.0"]
