package org.plantscope.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.jobs.Secret;
import org.plantscope.jobs.TestSecrets;

/** Validation alone: nothing here listens or connects. */
class WebConfigTest {
    private static final Optional<Secret> KEY = Optional.of(TestSecrets.inEnvironment("PLANTSCOPE_KEY"));

    @Test
    void whatIsLeftOutHasItsDefault() throws Exception {
        assertThat(Site.JSON.readValue("{}", WebConfig.class))
                .isEqualTo(new WebConfig("127.0.0.1", 8080, Optional.empty(), List.of()));
        assertThat(Site.JSON.readValue("{\"port\": 0, \"accessKey\": {\"env\": \"K\"}}", WebConfig.class))
                .matches(read -> read.port() == 0 && read.accessKey().isPresent());
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.1", "plantscope.example", "127.0.0.1.example"})
    void anyAddressButLoopbackNeedsAKey(String address) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new WebConfig(address, 80, Optional.empty(), List.of()))
                .withMessageContainingAll(address, "needs an accessKey");
        assertThat(new WebConfig(address, 80, KEY, List.of()).address()).isEqualTo(address);
    }

    @ParameterizedTest
    @ValueSource(strings = {"LocalHost", "127.0.0.2", "::1"})
    void loopbackNeedsAKeyOnlyBehindAProxy(String address) {
        assertThat(new WebConfig(address, 80, Optional.empty(), List.of()).address())
                .isEqualToIgnoringCase(address);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new WebConfig(address, 80, Optional.empty(), List.of("plantscope.example")))
                .withMessageContainingAll("hostNames", "needs an accessKey");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "https://plantscope.example", "plantscope.example:443", "[::1]"})
    void aHostNameStandsAlone(String name) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new WebConfig("localhost", 80, KEY, List.of(name)))
                .withMessageContainingAll("hostNames", "no http://");
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 65_536})
    void aPortMustExist(int port) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> WebConfig.DEFAULT.withPort(port))
                .withMessageContaining("1 to 65535");
    }

    @Test
    void aServiceOpenToTheNetworkAnswersToNumbersButNotToStrangeNames() {
        WebConfig open = new WebConfig("0.0.0.0", 80, KEY, List.of());

        assertThat(Hosts.isOurs("192.0.2.1:80", open)).isTrue();
        assertThat(Hosts.isOurs("[2001:db8::1]:80", open)).isTrue();
        assertThat(Hosts.isOurs("other.example", open)).isFalse();
        assertThat(Hosts.isOurs("192.0.2.1:80", WebConfig.DEFAULT)).isFalse();
    }
}
